package org.vireo.arrange;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the number in a key, as a long of the same order. A key that has none comes before all that do. */
final class NumberKeys {
    private static final long NONE = Long.MIN_VALUE;

    private static final Pattern FLOAT = Pattern.compile(
            "[ \t]*+(?:\\+[ \t]*+)?+(?:(?<sign>-?)(?:0x(?<hex>\\p{XDigit}++)|(?<endless>inf)"
                    + "|(?<decimal>(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)))?",
            Pattern.CASE_INSENSITIVE);

    private NumberKeys() {}

    /** The first whole number, wherever it is. One that is too large counts as the largest. */
    static long whole(Slices keys, int index, int radix) {
        byte[] bytes = keys.bytes;
        int end = keys.ends[index];
        int at = keys.starts[index];
        // Vim looks for an octal number by decimal digits.
        while (at < end && digit(bytes[at], radix == 8 ? 10 : radix) < 0) {
            at++;
        }
        if (at == end) {
            return NONE;
        }
        boolean negative = at > keys.starts[index] && bytes[at - 1] == '-';
        int prefix = radix == 16 ? 'x' : radix == 2 ? 'b' : 0;
        if (at + 2 < end && bytes[at] == '0' && (bytes[at + 1] | ' ') == prefix && digit(bytes[at + 2], radix) >= 0) {
            at += 2;
        }
        long value = 0;
        for (; at < end && digit(bytes[at], radix) >= 0; at++) {
            int digit = digit(bytes[at], radix);
            value = value > (Long.MAX_VALUE - digit) / radix ? Long.MAX_VALUE : value * radix + digit;
        }
        return negative ? -value : value;
    }

    /** The number that a key starts with, which may have a fraction and an exponent. Other text counts as 0. */
    static long floating(Slices keys, int index) {
        String key = keys.text(index).string();
        if (key.isBlank()) {
            return -Double.doubleToLongBits(Double.MAX_VALUE);
        }
        Matcher number = FLOAT.matcher(key);
        if (!number.lookingAt() || number.group("sign") == null) {
            return 0;
        }
        double size = number.group("endless") != null
                ? Double.POSITIVE_INFINITY
                : Double.parseDouble(
                        number.group("hex") != null ? "0x" + number.group("hex") + "p0" : number.group("decimal"));
        // The bits of doubles that are not negative have the order of their values.
        return (number.group("sign").isEmpty() ? 1 : -1) * Double.doubleToLongBits(size);
    }

    private static int digit(byte c, int radix) {
        return c < 0 ? -1 : Character.digit(c, radix);
    }
}
