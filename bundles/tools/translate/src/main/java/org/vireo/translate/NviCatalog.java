package org.vireo.translate;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.text.Encodings;
import org.vireo.api.text.Words;

/**
 * One of nvi's catalogs, in which a message is known by the number of its line. {@code nvi-numbers.txt} says which of
 * them stand for Vireo's.
 */
final class NviCatalog {
    private static final String HEADING = "VI_MESSAGE_CATALOG";

    /** A number, and what is to be put for the conversions of that message. */
    private static final Pattern REFERENCE = Pattern.compile("\\{(\\d+)([^}]*)}");

    /** A conversion of printf's, or else a character that would have a meaning in a translation. */
    private static final Pattern SPECIAL = Pattern.compile("%(?:([1-9])\\$)?[-\\d.]*l*([a-z%])|[\\\\($]");

    private final List<String> lines;

    private NviCatalog(String text) {
        lines = text.lines().toList();
    }

    static Optional<NviCatalog> of(String text) {
        return text.startsWith(HEADING) ? Optional.of(new NviCatalog(text)) : Optional.empty();
    }

    /** Adds each message of Vireo's that this has all the words for. */
    void addTo(Catalog catalog) throws IOException {
        try (InputStream table = Objects.requireNonNull(NviCatalog.class.getResourceAsStream("nvi-numbers.txt"))) {
            for (String row : Encodings.decode(table.readAllBytes()).lines().toList()) {
                String[] cells = row.split(" +=> ", 2);
                if (!row.startsWith("#") && cells.length == 2 && hasAllOf(cells[1])) {
                    catalog.add(
                            cells[0],
                            REFERENCE
                                    .matcher(cells[1])
                                    .replaceAll(reference -> Matcher.quoteReplacement(
                                            template(message(reference.group(1)), Words.of(reference.group(2))))));
                }
            }
        }
    }

    private boolean hasAllOf(String wording) {
        return REFERENCE
                .matcher(wording)
                .results()
                .noneMatch(reference -> message(reference.group(1)).isEmpty());
    }

    /** Each line ends with a character that is no part of it, and that keeps its trailing blanks. */
    private String message(String number) {
        int index = Integer.parseInt(number) - 1;
        String line = index < lines.size() ? lines.get(index) : "";
        return line.isEmpty() ? "" : line.substring(0, line.length() - 1);
    }

    private static String template(String format, List<String> arguments) {
        int[] next = {0};
        return SPECIAL.matcher(format).replaceAll(found -> {
            if (found.group(2) == null || found.group(2).equals("%")) {
                return Matcher.quoteReplacement(found.group(2) == null ? "\\" + found.group() : "%");
            }
            int index = found.group(1) == null ? next[0]++ : Integer.parseInt(found.group(1)) - 1;
            return Matcher.quoteReplacement(index < arguments.size() ? arguments.get(index) : "");
        });
    }
}
