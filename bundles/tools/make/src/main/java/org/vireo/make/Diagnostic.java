package org.vireo.make;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a compiler's output that names a place.
 *
 * @param column counted from 1; 0 if none is given
 */
record Diagnostic(Path file, long line, long column, String message) {
    private static final String FILE = "((?:[A-Za-z]:[\\\\/])?[^:(]+|[^:]+)";

    /**
     * The forms of gcc, javac and grep; of Maven; of Microsoft's tools; of rustc; and of Python and old Unix compilers.
     */
    private static final List<Pattern> FORMS = Stream.of(
                    FILE + ":(\\d{1,12}):(?:(\\d{1,9})(?::| -|$))?\\s*(.*)",
                    "(?:\\[\\w+] )?" + FILE + ":\\[(\\d{1,12}),(\\d{1,9})]\\s*(.*)",
                    FILE + "\\((\\d{1,12})(?:,(\\d{1,9}))?\\) ?:\\s*(.*)",
                    "\\s*--> " + FILE + ":(\\d{1,12}):(\\d{1,9})()",
                    "\\s*(?:File )?\"([^\"]+)\", line (\\d{1,12})(?:\\.(\\d{1,9}))?[:,]?\\s*(.*)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern CARET = Pattern.compile(" *\\^");

    /**
     * Only files that exist count, which keeps times of day and the like out of the list. Maven says each error twice.
     */
    static List<Diagnostic> parse(List<String> output, Path directory) {
        Set<Diagnostic> found = new LinkedHashSet<>();
        Deque<String> entered = new ArrayDeque<>(List.of("."));
        for (int index = 0; index < output.size(); index++) {
            String line = output.get(index);
            if (line.contains(": Entering directory ")) {
                entered.push(line.replaceFirst(".*? directory .(.*)'", "$1"));
            } else if (line.contains(": Leaving directory ") && entered.size() > 1) {
                entered.pop();
            }
            at(output, index, name -> existing(directory, entered.getFirst(), name))
                    .ifPresent(found::add);
        }
        return List.copyOf(found);
    }

    private static Optional<Diagnostic> at(List<String> output, int index, Function<String, Optional<Path>> files) {
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(output.get(index));
            Optional<Path> file = parts.matches() ? files.apply(parts.group(1)) : Optional.empty();
            if (file.isPresent()) {
                // Rustc gives the message first, and the place on the next line.
                String message = index > 0
                                && parts.group().contains("--> ")
                                && parts.group(4).isEmpty()
                        ? output.get(index - 1)
                        : parts.group(4);
                long column = parts.group(3) != null ? Long.parseLong(parts.group(3)) : caretColumn(output, index + 2);
                return Optional.of(new Diagnostic(file.get(), Long.parseLong(parts.group(2)), column, message));
            }
        }
        return Optional.empty();
    }

    /** Javac names no column, but quotes the line and points into it. */
    private static long caretColumn(List<String> output, int index) {
        return index < output.size() && CARET.matcher(output.get(index)).matches()
                ? output.get(index).length()
                : 0;
    }

    private static Optional<Path> existing(Path directory, String entered, String name) {
        try {
            return Optional.of(directory.resolve(entered).resolve(name).normalize())
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }
}
