package org.vireo.expr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.EditorException;

/** How strings are read as numbers, pairs and sets. */
final class Values {
    private static final int LONGEST = 1 << 24;
    private static final java.util.regex.Pattern NUMBER = java.util.regex.Pattern.compile("0|-?[1-9][0-9]{0,17}");

    private Values() {}

    static boolean isNumber(String value) {
        return NUMBER.matcher(value).matches();
    }

    static long number(String value) {
        if (!isNumber(value)) {
            throw new EditorException("Not a number: " + value);
        }
        return Long.parseLong(value);
    }

    /** Refuses a result that would be too long, before it is made. */
    static int length(double wanted) {
        if (wanted > LONGEST) {
            throw new EditorException("A value may have at most " + LONGEST + " characters");
        }
        return (int) Math.max(0, wanted);
    }

    static List<String> pair(String arguments) {
        if (!arguments.contains(",")) {
            throw new EditorException("Two arguments are needed, not " + arguments);
        }
        return List.of(arguments.split(",", 2));
    }

    /** A comma list's items, by the names before their colons. */
    static Map<String, String> set(String value) {
        Map<String, String> items = new LinkedHashMap<>();
        for (String item : value.split(",", -1)) {
            if (!item.isEmpty()) {
                items.put(item.split(":", 2)[0], item);
            }
        }
        return items;
    }
}
