package org.vireo.editor.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.EarlierRuns;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.FileNames;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.platform.Risk;
import org.vireo.api.script.ExpressionEvaluator;
import org.vireo.api.search.Patterns;
import org.vireo.api.shell.Shell;
import org.vireo.api.shell.ShellSyntax;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Expands file names and shell commands. What is put in for {@code %} or a variable is never expanded again. */
final class NameExpander implements FileNames {
    static final List<Option> OPTIONS = Risk.CONTAINED.of(List.of(
            Option.string("previousfile", GLOBAL, "", "The alternate file, which # stands for.")
                    .viewing(
                            in -> window(in)
                                    .alternateFile()
                                    .map(in.owner(Editor.class)::nameOf)
                                    .orElse(""),
                            (in, name) -> window(in)
                                    .setAlternateFile(in.owner(Editor.class).resolve((String) name))),
            Option.number(
                            "previousfileline",
                            GLOBAL,
                            0,
                            0,
                            Long.MAX_VALUE,
                            "The line that the alternate file was left on.")
                    .viewing(
                            in -> window(in)
                                    .alternate()
                                    .map(left ->
                                            left.text().lineOf(left.lastCursor().offset()))
                                    .orElse(1L),
                            (in, line) -> leaveAlternateOn(window(in), (Long) line)),
            Option.string("previouscommand", GLOBAL, "", "The last shell command, which ! stands for.")
                    .viewing(
                            in -> Objects.requireNonNullElse(of(in).lastCommand, ""),
                            (in, command) -> of(in).lastCommand = (String) command)));

    private static final PathSyntax SYSTEM = PathSyntax.NATIVE;
    private static final Pattern OLD_FILE = Pattern.compile("#<(\\d{1,9})");

    private final Editor editor;
    private final Settings settings;
    private @Nullable String lastCommand;

    /** Text put in for the characters up to an index. */
    private record Substitution(String text, int end) {}

    private static void leaveAlternateOn(Window window, long line) {
        Buffer left = window.alternate().orElseThrow(() -> new EditorException("No alternate file is open"));
        Text text = left.text();
        left.lastCursor().moveTo(text.startOfLine(Math.max(1, Math.min(line, text.lineCount()))));
    }

    NameExpander(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
    }

    private static Window window(Settings settings) {
        return settings.owner(Editor.class).get(Windows.class).current();
    }

    private static NameExpander of(Settings settings) {
        return (NameExpander) settings.owner(Editor.class).get(FileNames.class);
    }

    @Override
    public List<Path> expand(String names) {
        return expand(names, true).stream().map(this::allowed).toList();
    }

    @Override
    public Path expandOne(String name) {
        if (name.isEmpty()) {
            throw new EditorException("A file name is needed");
        }
        // A file that is really called "report (1).txt" needs no backslashes.
        if (name.contains("(") && Files.exists(editor.resolve(name))) {
            return allowed(editor.resolve(name));
        }
        List<Path> files = expand(name, false);
        if (files.size() != 1) {
            throw new EditorException((files.isEmpty() ? "No file matches " : "More than one file matches ") + name);
        }
        return allowed(files.get(0));
    }

    private Path allowed(Path file) {
        editor.get(Trust.class).requireReadable(file);
        return Workspace.withinLimits(editor, file);
    }

    @Override
    public String expandCommand(String command) {
        // Refused later, it would still be kept for the user's :!! to run.
        editor.get(Trust.class).require(Permission.PROGRAMS, "Running a program");
        StringBuilder expanded = new StringBuilder();
        ShellSyntax syntax = editor.get(Shell.class).syntax();
        for (int at = 0; at < command.length(); at++) {
            char c = command.charAt(at);
            char next = at + 1 < command.length() ? command.charAt(at + 1) : '\n';
            if (c == '\\' && "%#!".indexOf(next) >= 0) {
                expanded.append(command.charAt(++at));
            } else if (c == '\\' && next == '@' && syntax.openQuote(expanded.toString()) == 0) {
                expanded.append(syntax.quote(editor.get(Patterns.class).wordAtCursor()));
                at++;
            } else if (c == '\\' && next == c && syntax.openQuote(expanded.toString()) != '\'') {
                expanded.append(c).append(command.charAt(++at));
            } else if (c == '%' || c == '#') {
                Substitution name = fileName(command, at);
                expanded.append(syntax.quoteAfter(expanded.toString(), withSeparators(name.text())));
                at = name.end() - 1;
            } else if (c == '!') {
                if (lastCommand == null) {
                    throw new EditorException("No previous command for !");
                }
                expanded.append(lastCommand);
            } else {

                expanded.append(c);
            }
        }
        lastCommand = expanded.toString();
        return lastCommand;
    }

    @Override
    public Optional<Path> find(String name, long count) {
        return new PathSearch(editor).find(name, count);
    }

    @Override
    public List<String> complete(String start) {

        // Completing must run nothing.
        if (start.contains("`") || start.replace("\\(", "").contains("(")) {
            return List.of();
        }
        try {
            return new NameCompletion(settings)
                    .of(
                            start,
                            expand(start, false, true).stream()
                                    .filter(file -> Files.exists(file) && !Workspace.isOffLimits(editor, file))
                                    .toList());
        } catch (EditorException noSuchName) {
            return List.of();
        }
    }

    private String withSeparators(String name) {
        return SYSTEM.withSeparators(name, settings.flag("shellslash"));
    }

    private List<Path> expand(String names, boolean split) {
        return expand(names, split, false);
    }

    /** If {@code unfinished}, anything may follow the last name. */
    private List<Path> expand(String names, boolean split, boolean unfinished) {
        List<Path> files = new ArrayList<>();
        Glob word = new Glob();
        for (int at = 0; at < names.length(); ) {
            char c = names.charAt(at);
            Substitution substitution = NameOptions.isSpecial(c, settings)
                    ? substitution(names, at, word.isEmpty())
                    : new Substitution(String.valueOf(c), at + 1);
            if (substitution != null && split && c == '`' && substitution.end() > at + 1) {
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
        if (unfinished) {
            word.add('*');
        }
        files.addAll(word.files(editor));
        return files;
    }

    private @Nullable Substitution substitution(String names, int at, boolean wordStart) {

        return switch (names.charAt(at)) {
            case '\\' ->
                SYSTEM.isEscape(names, at)
                        ? new Substitution(names.substring(at + 1, at + 2), at + 2)
                        : new Substitution("\\", at + 1);
            case '%', '#' -> fileName(names, at);
            case '~' -> wordStart ? folder(names, at) : null;
            case '(' -> expression(names, at);
            case '$' -> variable(names, at);
            case '`' -> output(names, at);
            default -> null;
        };
    }

    /** {@code ~}, {@code ~user}, {@code ~+} or {@code ~-}. */
    private @Nullable Substitution folder(String names, int tilde) {
        int end = tilde + 1;
        while (end < names.length() && !SYSTEM.isSeparator(names.charAt(end)) && !Chars.isBlank(names.charAt(end))) {
            end++;
        }
        String name = names.substring(tilde + 1, end);
        String folder =
                switch (name) {
                    case "" -> settings.get(OptionKeys.HOME);
                    case "+" -> editor.directory().toString();
                    case "-" -> settings.string("previousdir");
                    default -> homeOf(name);
                };
        return folder.isEmpty() ? null : new Substitution(folder, end);
    }

    private static String homeOf(String user) {
        try {
            return Files.readAllLines(Path.of("/etc/passwd"), ISO_8859_1).stream()
                    .map(line -> line.split(":", -1))
                    .filter(fields -> fields.length > 5 && fields[0].equals(user))
                    .map(fields -> fields[5])
                    .findFirst()
                    .orElse("");
        } catch (IOException noUserDatabase) {
            return "";
        }
    }

    private @Nullable Substitution expression(String names, int open) {
        int end = Expressions.endOfParentheses(names, open);
        return end < 0
                ? null
                : new Substitution(
                        editor.service(ExpressionEvaluator.class).evaluate(editor, names.substring(open, end)), end);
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

    /** {@code %}, {@code #}, {@code #2} or {@code #<2}, then {@code <} or any of Vim's {@code :p :h :t :r :e}. */
    private Substitution fileName(String written, int at) {
        Matcher old = OLD_FILE.matcher(written).region(at, written.length());
        if (old.lookingAt()) {
            return modified(oldFile(Integer.parseInt(old.group(1))), written, old.end());
        }
        Window window = editor.get(Windows.class).current();
        int end = at + 1;
        while (written.charAt(at) == '#' && end < written.length() && Character.isDigit(written.charAt(end))) {
            end++;
        }
        Path file = written.charAt(at) == '%'
                ? BufferWriter.fileOf(window.buffer())
                : end > at + 1
                        ? BufferWriter.fileOf(editor.get(Buffers.class).require(written.substring(at, end)))
                        : window.alternateFile().orElseThrow(() -> new EditorException("No alternate file name"));
        return modified(file, written, end);
    }

    private Path oldFile(int number) {
        List<Path> files = editor.extensions()
                .find(EarlierRuns.class)
                .map(kept -> kept.files(editor))
                .orElse(List.of());
        if (number < 1 || number > files.size()) {
            throw new EditorException("There is no old file " + number);
        }
        return files.get(number - 1);
    }

    private Substitution modified(Path file, String written, int start) {
        int end = start;
        String name = editor.nameOf(file);
        if (written.startsWith("<", end)) {
            return new Substitution(modified(name, 'r'), end + 1);
        }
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
        int slash = SYSTEM.lastPart(name) - 1;
        int dot = name.lastIndexOf('.') > slash + 1 ? name.lastIndexOf('.') : name.length();
        return switch (modifier) {
            case 'p' -> editor.resolve(name).toString();
            case 'h' -> slash < 0 ? "." : name.substring(0, Math.max(SYSTEM.rootLength(name), slash));
            case 't' -> name.substring(slash + 1);
            case 'r' -> name.substring(0, dot);
            default -> name.substring(Math.min(name.length(), dot + 1));
        };
    }
}
