package org.vireo.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Options;
import org.vireo.api.platform.PathSyntax;

/** Wildcards that are held against whole names, so that {@code *} also stands for folders. */
final class WholeNameWildcards {
    private static final WholeNameWildcards NO_PATTERNS = new WholeNameWildcards(Path.of(""), List.of());

    private final Path directory;
    private final @Nullable Pattern names;
    private final @Nullable Pattern paths;
    private final @Nullable Pattern trees;

    private WholeNameWildcards(Path directory, List<String> wildcards) {
        this.directory = directory;
        names = anyOf(wildcards.stream().filter(each -> !each.contains("/")));
        paths = anyOf(wildcards.stream().filter(each -> each.contains("/")));
        trees = anyOf(wildcards.stream().filter(each -> each.contains("/") && each.endsWith("*")));
    }

    /** Those of {@code wildignore}. */
    static WholeNameWildcards ignored(Editor editor) {
        String list = editor.get(Options.class).global().string("wildignore");
        return list.isEmpty() ? NO_PATTERNS : new WholeNameWildcards(editor.directory(), split(list));
    }

    /** Throws if one of a list makes no sense. */
    static void check(String list) {
        split(list).forEach(WholeNameWildcards::compile);
    }

    static Pattern compile(String wildcard) {
        StringBuilder regex = new StringBuilder();
        int depth = 0;
        for (int at = 0; at < wildcard.length(); at++) {
            char c = wildcard.charAt(at);
            int close = c == '[' ? wildcard.indexOf(']', at + 2) : -1;
            if (close > 0) {
                regex.append('[')
                        .append(wildcard.substring(at + 1, close)
                                .replaceAll("[\\\\\\[\\]&]", "\\\\$0")
                                .replaceFirst("^!", "^"))
                        .append(']');
                at = close;
            } else if (c == '*' || c == '?') {
                // A run of stars is one, or a name that does not match would be tried in very many ways.
                while (c == '*' && wildcard.startsWith("*", at + 1)) {
                    at++;
                }
                regex.append(c == '*' ? ".*" : ".");
            } else if (c == '{' || (depth > 0 && (c == '}' || c == ','))) {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                regex.append(c == '{' ? "(?:" : c == '}' ? ")" : "|");
            } else {
                char plain = c == '\\' && at + 1 < wildcard.length() ? wildcard.charAt(++at) : c;
                regex.append(plain < 0x80 && !Character.isLetterOrDigit(plain) ? "\\" : "")
                        .append(plain);
            }
        }
        try {
            return Pattern.compile(regex.toString(), Pattern.DOTALL);
        } catch (PatternSyntaxException e) {
            throw new EditorException("cannot have the wildcard " + wildcard);
        }
    }

    /** One without a slash is held against the last part of the name; any other against it all, and its relative form. */
    boolean match(Path file) {
        return (names != null
                        && names.matcher(String.valueOf(file.getFileName())).matches())
                || matches(paths, file, "")
                || matchAllIn(file);
    }

    /** Whether a folder need not be looked into. */
    boolean matchAllIn(Path folder) {
        return matches(trees, folder, "/") && Files.isDirectory(folder);
    }

    private boolean matches(@Nullable Pattern pattern, Path file, String end) {
        return pattern != null
                && (pattern.matcher(withSlashes(file) + end).matches()
                        || (file.startsWith(directory)
                                && pattern.matcher(withSlashes(directory.relativize(file)) + end)
                                        .matches()));
    }

    private static String withSlashes(Path file) {
        return PathSyntax.NATIVE.withSeparators(file.toString(), true);
    }

    private static List<String> split(String list) {
        return Stream.of(list.split("(?<!\\\\),(?![^{]*})", -1))
                .filter(each -> !each.isEmpty())
                .toList();
    }

    private static @Nullable Pattern anyOf(Stream<String> wildcards) {
        String regex = wildcards.map(each -> compile(each).pattern()).collect(Collectors.joining("|"));
        return regex.isEmpty() ? null : Pattern.compile(regex, Pattern.DOTALL);
    }
}
