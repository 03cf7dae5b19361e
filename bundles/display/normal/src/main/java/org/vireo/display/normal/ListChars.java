package org.vireo.display.normal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.text.Glyphs;

/** The option {@code listchars}: a marker for each of some names. */
record ListChars(Map<String, String> markers) {
    /** The characters that are one for one with a name. */
    private static final Map<Integer, String> NAMES =
            Map.of(0, "nul", 8, "bs", 12, "ff", 13, "cr", 27, "esc", 127, "del", 0xa0, "nbsp", 32, "space");

    static ListChars parse(String written) {
        Map<String, String> markers = new HashMap<>();
        for (String field : written.split(",", -1)) {
            if (field.isEmpty() || field.equals("markup")) {
                continue;
            }
            int colon = field.indexOf(':');
            String name = colon < 0 ? field : field.substring(0, colon);
            if (!NAMES.containsValue(name)
                    && !List.of("eol", "tab", "trail", "precedes", "extends").contains(name)) {
                throw new EditorException("has no field named " + name);
            }
            String marker = colon < 0 ? "" : field.substring(colon + 1);
            if (!isNarrow(marker)) {
                throw new EditorException("needs printable characters of one column after " + name + ":");
            }
            markers.put(name, marker);
        }
        return new ListChars(markers);
    }

    /** Empty if there is none. */
    String get(String name) {
        return markers.getOrDefault(name, "");
    }

    String of(int codePoint) {
        return get(NAMES.getOrDefault(codePoint, ""));
    }

    /** One cell of a marker, whose last character repeats. */
    static Cell cell(String marker, long index, String face, long offset) {
        int last = marker.codePointCount(0, marker.length()) - 1;
        int codePoint = marker.codePointAt(marker.offsetByCodePoints(0, (int) Math.min(index, last)));
        return new Cell(Character.toString(codePoint), 1, face, offset);
    }

    private static boolean isNarrow(String marker) {
        for (int at = 0; at < marker.length(); at += Character.charCount(marker.codePointAt(at))) {
            if (Glyphs.width(marker.codePointAt(at)) != 1 || Glyphs.isCombining(marker.codePointAt(at))) {
                return false;
            }
        }
        return !marker.isEmpty();
    }
}
