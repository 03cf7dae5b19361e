package org.vireo.evaluator.expr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.EditorException;

/**
 * How strings are read as numbers, pairs and sets. Every value is a string to the user. On its way through an
 * expression, one that is a number may be held as a {@link Long}.
 */
final class Values {
    private static final int LONGEST = 1 << 24;
    private static final int MOST_DIGITS = 18;
    private static final long LARGEST = 999_999_999_999_999_999L;

    /** What {@link #parse} gives for anything else. It has too many digits to be a number itself. */
    static final long NO_NUMBER = Long.MIN_VALUE;

    private Values() {}

    /** A result as a value. With too many digits, it is no longer a number. */
    static Object of(long result) {
        return fits(result) ? (Object) result : Long.toString(result);
    }

    static boolean fits(long number) {
        return number >= -LARGEST && number <= LARGEST;
    }

    /** The number that a value is: digits with no leading zero, after an optional minus. */
    static long parse(Object value) {
        return value instanceof Long number ? number : parseDigits((String) value);
    }

    private static long parseDigits(String text) {
        int end = text.length();
        int start = end > 0 && text.charAt(0) == '-' ? 1 : 0;
        if (end == start || end - start > MOST_DIGITS || (end > 1 && text.charAt(start) == '0')) {
            return NO_NUMBER;
        }
        long number = 0;
        for (int at = start; at < end; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return NO_NUMBER;
            }
            number = number * 10 + digit;
        }
        return start == 0 ? number : -number;
    }

    static boolean isNumber(Object value) {
        return parse(value) != NO_NUMBER;
    }

    static long number(Object value) {
        long number = parse(value);
        if (number == NO_NUMBER) {
            throw new EditorException("Not a number: " + value);
        }
        return number;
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
