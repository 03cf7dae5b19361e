package org.vireo.api.text;

import java.util.List;

/** Writes positive numbers in small letters, as the items of a list are labelled. */
public final class Numerals {
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final List<String> ROMAN_DIGITS =
            List.of("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i");
    private static final int LETTERS = 26;

    private Numerals() {}

    /** As in i, ii, iii, iv. Each thousand is an m. */
    public static String roman(int number) {
        StringBuilder digits = new StringBuilder();
        for (int index = 0, left = number; left > 0; left %= ROMAN_VALUES[index++]) {
            digits.append(ROMAN_DIGITS.get(index).repeat(left / ROMAN_VALUES[index]));
        }
        return digits.toString();
    }

    /** As in a, b, and after z, aa. */
    public static String alphabetic(int number) {
        return number == 0 ? "" : alphabetic((number - 1) / LETTERS) + (char) ('a' + (number - 1) % LETTERS);
    }
}
