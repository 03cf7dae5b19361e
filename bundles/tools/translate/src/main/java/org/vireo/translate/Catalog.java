package org.vireo.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Lines of the form {@code message:translation}. In a message, each of {@code $1} to {@code $9} stands for any text.
 */
final class Catalog {
    private static final int ARGUMENTS = 9;
    /** Each colon of a line makes an entry, so a file that is no catalog could make very many. */
    private static final int LONGEST_LINE = 1000;

    private final List<Entry> entries = new ArrayList<>();

    /** A translation that is still to be filled in, and the text that {@code $1} to {@code $9} stood for. */
    record Found(String template, List<String> arguments) {}

    /** A message as the fixed pieces round its arguments, which {@code numbers} name. */
    private record Entry(List<String> pieces, List<Integer> numbers, String template) {
        Optional<Found> match(String message) {
            if (!message.startsWith(pieces.get(0))) {
                return Optional.empty();
            }
            List<String> arguments = new ArrayList<>(Collections.nCopies(ARGUMENTS, ""));
            int at = pieces.get(0).length();
            for (int index = 1; index < pieces.size(); index++) {
                String piece = pieces.get(index);
                int found = index + 1 < pieces.size() ? message.indexOf(piece, at) : message.lastIndexOf(piece);
                if (found < at) {
                    return Optional.empty();
                }
                arguments.set(numbers.get(index - 1) - 1, message.substring(at, found));
                at = found + piece.length();
            }
            return at == message.length() ? Optional.of(new Found(template, arguments)) : Optional.empty();
        }
    }

    /**
     * Adds a file's lines, after those it has. Messages have colons of their own, so any colon may be the one that
     * parts.
     */
    void add(String text) {
        text.lines()
                .filter(line -> !line.startsWith("#") && line.length() <= LONGEST_LINE)
                .forEach(line -> {
                    for (int colon = line.indexOf(':'); colon >= 0; colon = line.indexOf(':', colon + 1)) {
                        add(line.substring(0, colon), line.substring(colon + 1).stripLeading());
                    }
                });
    }

    Optional<Found> find(String message) {
        return entries.stream().flatMap(entry -> entry.match(message).stream()).findFirst();
    }

    void add(String message, String template) {
        List<String> pieces = List.of(message.split("\\$[1-9]", -1));
        List<Integer> numbers = new ArrayList<>();
        for (int index = 0, at = 0; index + 1 < pieces.size(); index++, at += 2) {
            at += pieces.get(index).length();
            numbers.add(message.charAt(at + 1) - '0');
        }
        // One that is all arguments would take every message.
        if (!String.join("", pieces).isBlank()) {
            entries.add(new Entry(pieces, numbers, template));
        }
    }
}
