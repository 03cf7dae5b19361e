package org.vireo.text.regex;

/**
 * What the options make of a pattern. With {@code perl}, {@code \b} is a word's edge. {@code keyword} matches a
 * character of one. With {@code overstrike}, what a backspace strikes over is passed by.
 */
record Dialect(String special, boolean ignoreCase, boolean perl, String keyword, boolean overstrike) {
    /** Each string lists the characters that are special without a backslash. The others need one. */
    static final String MAGIC = "^$.[*~";

    static final String NO_MAGIC = "^$";
    static final String EXTENDED = "^$.[*~()|+?{";
    /** The usual characters of keywords. */
    static final String WORD = "\\w";

    static final String VERY_MAGIC = "^$.[*~()|+?={<>%&";
}
