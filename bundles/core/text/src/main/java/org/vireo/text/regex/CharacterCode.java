package org.vireo.text.regex;

import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;

/**
 * A character that is given by its number: {@code d65}, {@code o101}, {@code x41}, {@code u0041} or {@code U00000041}.
 *
 * @param end the index after its last digit
 */
record CharacterCode(int codePoint, int end) {
    private static final String LETTERS = "doxuU";
    private static final int[] RADIX = {10, 8, 16, 16, 16};
    private static final int[] MOST_DIGITS = {10, 3, 2, 4, 8};

    /** Null if none starts at the index. */
    static @Nullable CharacterCode at(String source, int index) {
        int kind = index < source.length() ? LETTERS.indexOf(source.charAt(index)) : -1;
        if (kind < 0) {
            return null;
        }
        long value = 0;
        int end = index + 1;
        for (; end < source.length() && end - index <= MOST_DIGITS[kind] && source.charAt(end) < 0x80; end++) {
            int digit = Character.digit(source.charAt(end), RADIX[kind]);
            if (digit < 0 || (RADIX[kind] == 8 && value >= 0x20)) {
                break;
            }
            value = value * RADIX[kind] + digit;
        }
        if (end == index + 1) {
            return null;
        }
        // As in Vim, the number of a newline stands for NUL.
        return new CharacterCode(value == '\n' ? 0 : (int) Math.min(value, Integer.MAX_VALUE), end);
    }

    int checked() {
        if (!Character.isValidCodePoint(codePoint) || Character.getType(codePoint) == Character.SURROGATE) {
            throw new EditorException("No character has the number " + codePoint);
        }
        return codePoint;
    }
}
