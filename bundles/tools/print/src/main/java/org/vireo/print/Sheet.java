package org.vireo.print;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Settings;

/**
 * What {@code lppaper} and {@code lpoptions} say of a sheet. Only known words pass, so neither can add to the program.
 *
 * @param size its width and height in points, as PostScript; empty for whatever the printer holds
 * @param marks which of {@link #MARKS} are on
 */
record Sheet(String size, Set<String> marks) {
    static final List<String> MARKS = List.of("frame", "bar", "punch", "clip");

    static Sheet of(Settings settings) {
        String paper = settings.string("lppaper");
        Set<String> marks = new HashSet<>(Set.of("frame"));
        for (String field : settings.string("lpoptions").split(",", -1)) {
            String[] parts = field.strip().toLowerCase(Locale.ROOT).split(":", 2);
            String value = parts.length == 2 ? parts[1] : "true";
            if (parts[0].equals("paper")) {
                paper = value;
            } else if (MARKS.contains(parts[0]) && value.equals("true")) {
                marks.add(parts[0]);
            } else if (MARKS.contains(parts[0]) && value.equals("false")) {
                marks.remove(parts[0]);
            } else if (!field.isBlank()) {
                throw new EditorException("Bad field in lpoptions: " + field
                        + " (use paper:SIZE, or frame, bar, punch or clip with :true or :false)");
            }
        }
        return new Sheet(sizeOf(paper), marks);
    }

    private static String sizeOf(String paper) {
        return switch (paper.toLowerCase(Locale.ROOT)) {
            case "" -> "";
            case "letter" -> "612 792";
            case "legal" -> "612 1008";
            case "executive" -> "522 756";
            case "a4" -> "595 842";
            case "a3" -> "842 1191";
            default -> throw new EditorException("Unknown paper " + paper + ": use letter, legal, executive, a4 or a3");
        };
    }
}
