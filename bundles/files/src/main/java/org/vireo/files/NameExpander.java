package org.vireo.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.FileNames;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Expands file names and shell commands. What is put in for {@code %} or a variable is never expanded again. */
final class NameExpander implements FileNames {
    private static final String NEEDS_BACKSLASH = " \t%#$*?[`\\|\"";

    private final Editor editor;
    private @Nullable String lastCommand;

    /** Text put in for the characters up to an index. */
    private record Substitution(String text, int end) {}

    NameExpander(Editor editor) {
        this.editor = editor;
    }

    @Override
    public List<Path> expand(String names) {
        return expand(names, true);
    }

    @Override
    public Path expandOne(String name) {
        List<Path> files = expand(name, false);
        if (files.size() != 1) {
            throw new EditorException((files.isEmpty() ? "No file name in " : "More than one file matches ") + name);
        }
        return files.get(0);
    }

    @Override
    public String expandCommand(String command) {
        StringBuilder expanded = new StringBuilder();
        char quote = 0;
        for (int at = 0; at < command.length(); at++) {
            char c = command.charAt(at);
            if (c == '\\'
                    && at + 1 < command.length()
                    && (quote != '\'' || "%#!".indexOf(command.charAt(at + 1)) >= 0)) {
                expanded.append("%#!".indexOf(command.charAt(++at)) >= 0 ? "" : "\\")
                        .append(command.charAt(at));
            } else if (c == '%' || c == '#') {
                Substitution name = fileName(command, at);
                // The user's own quotes are closed around the name, which brings its own.
                String reopened = quote == 0 ? "" : String.valueOf(quote);
                expanded.append(reopened).append(Shell.quote(name.text())).append(reopened);
                at = name.end() - 1;
            } else if (c == '!') {
                if (lastCommand == null) {
                    throw new EditorException("No previous command for !");
                }
                expanded.append(lastCommand);
            } else {
                quote = c == quote ? 0 : quote == 0 && (c == '\'' || c == '"') ? c : quote;
                expanded.append(c);
            }
        }
        lastCommand = expanded.toString();
        return lastCommand;
    }

    @Override
    public List<String> complete(String start) {
        String folder = start.substring(0, start.lastIndexOf('/') + 1);
        if (start.contains("`")) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (Path file : expand(start + "*", false)) {
            if (Files.exists(file)) {
                StringBuilder name = new StringBuilder(folder);
                for (char c : String.valueOf(file.getFileName()).toCharArray()) {
                    name.append(NEEDS_BACKSLASH.indexOf(c) >= 0 ? "\\" : "").append(c);
                }
                names.add(name + (Files.isDirectory(file) ? "/" : ""));
            }
        }
        return names;
    }

    private List<Path> expand(String names, boolean split) {
        List<Path> files = new ArrayList<>();
        Glob word = new Glob();
        for (int at = 0; at < names.length(); ) {
            char c = names.charAt(at);
            Substitution substitution = substitution(names, at, word.isEmpty());
            if (substitution != null && split && c == '`') {
                substitution.text().lines().forEach(line -> files.add(editor.resolve(line)));
            } else if (substitution != null) {
                word.addLiteral(substitution.text());
            } else if (split && Chars.isBlank(c)) {
                files.addAll(word.files(editor));
                word = new Glob();
            } else {
                word.add(c);
            }
            at = substitution == null ? at + 1 : substitution.end();
        }
        files.addAll(word.files(editor));
        return files;
    }

    private @Nullable Substitution substitution(String names, int at, boolean wordStart) {
        boolean more = at + 1 < names.length();
        return switch (names.charAt(at)) {
            case '\\' -> more ? new Substitution(names.substring(at + 1, at + 2), at + 2) : null;
            case '%', '#' -> fileName(names, at);
            case '~' ->
                wordStart && (!more || "/ ".indexOf(names.charAt(at + 1)) >= 0)
                        ? new Substitution(editor.host().home().toString(), at + 1)
                        : null;
            case '$' -> variable(names, at);
            case '`' -> output(names, at);
            default -> null;
        };
    }

    private @Nullable Substitution variable(String names, int dollar) {
        boolean braced = names.startsWith("{", dollar + 1);
        int start = dollar + (braced ? 2 : 1);
        int end = start;
        while (end < names.length() && Chars.isWord(names.charAt(end))) {
            end++;
        }
        String value = editor.host().environment().get(names.substring(start, end));
        return value == null ? null : new Substitution(value, braced && names.startsWith("}", end) ? end + 1 : end);
    }

    private @Nullable Substitution output(String names, int open) {
        int close = names.indexOf('`', open + 1);
        if (close < 0) {
            return null;
        }
        List<String> lines = new ArrayList<>();
        editor.get(Shell.class).pipeLines(names.substring(open + 1, close), Text.EMPTY, lines::add);
        return new Substitution(String.join("\n", lines), close + 1);
    }

    /** {@code %} or {@code #}, then {@code <} or any of Vim's {@code :p :h :t :r :e}. */
    private Substitution fileName(String written, int at) {
        Window window = editor.get(Windows.class).current();
        Path file = written.charAt(at) == '%'
                ? Writer.fileOf(window.buffer())
                : window.alternateFile().orElseThrow(() -> new EditorException("No alternate file name"));
        String name = editor.nameOf(file);
        if (written.startsWith("<", at + 1)) {
            return new Substitution(modified(name, 'r'), at + 2);
        }
        int end = at + 1;
        for (;
                written.startsWith(":", end)
                        && end + 1 < written.length()
                        && "phtre".indexOf(written.charAt(end + 1)) >= 0;
                end += 2) {
            name = modified(name, written.charAt(end + 1));
        }
        return new Substitution(name, end);
    }

    private String modified(String name, char modifier) {
        int slash = name.lastIndexOf('/');
        int dot = name.lastIndexOf('.') > slash + 1 ? name.lastIndexOf('.') : name.length();
        return switch (modifier) {
            case 'p' -> editor.resolve(name).toString();
            case 'h' -> slash < 0 ? "." : name.substring(0, Math.max(1, slash));
            case 't' -> name.substring(slash + 1);
            case 'r' -> name.substring(0, dot);
            default -> name.substring(Math.min(name.length(), dot + 1));
        };
    }
}
