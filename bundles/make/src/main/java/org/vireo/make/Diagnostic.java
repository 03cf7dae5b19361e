package org.vireo.make;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A line of a compiler's output that names a place.
 *
 * @param column counted from 1; 0 if none is given
 */
record Diagnostic(Path file, long line, long column, String message) {
    /** The forms of gcc, javac and grep; of Maven; of Microsoft's tools; and of Python and old Unix compilers. */
    private static final List<java.util.regex.Pattern> FORMS = Stream.of(
                    "([^:]+):(\\d{1,12}):(?:(\\d{1,9}):)?\\s*(.*)",
                    "(?:\\[\\w+] )?([^:]+):\\[(\\d{1,12}),(\\d{1,9})]\\s*(.*)",
                    "([^:(]+)\\((\\d{1,12})(?:,(\\d{1,9}))?\\) ?:\\s*(.*)",
                    "\\s*(?:File )?\"([^\"]+)\", line (\\d{1,12})(?:\\.(\\d{1,9}))?[:,]?\\s*(.*)")
            .map(java.util.regex.Pattern::compile)
            .toList();

    /** Only files that exist count, which keeps times of day and the like out of the list. */
    static List<Diagnostic> parse(List<String> output, Path directory) {
        List<Diagnostic> found = new ArrayList<>();
        Deque<String> entered = new ArrayDeque<>(List.of("."));
        for (String line : output) {
            if (line.matches("\\S*make\\S*: Entering directory .+'")) {
                entered.push(line.replaceFirst(".*? directory .(.*)'", "$1"));
            }
            if (line.matches("\\S*make\\S*: Leaving directory .*") && entered.size() > 1) {
                entered.pop();
            }
            FORMS.stream()
                    .map(form -> form.matcher(line))
                    .filter(java.util.regex.Matcher::matches)
                    .flatMap(parts -> existing(directory, entered.getFirst(), parts.group(1))
                            .map(file -> new Diagnostic(
                                    file,
                                    Long.parseLong(parts.group(2)),
                                    parts.group(3) == null ? 0 : Long.parseLong(parts.group(3)),
                                    parts.group(4)))
                            .stream())
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found;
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
