package org.vireo.typeset;

/**
 * The widths that something can be set in.
 *
 * @param least the narrowest that cuts no word
 * @param most the narrowest that breaks no row
 */
record Extent(int least, int most) {
    static final Extent NOTHING = new Extent(0, 0);

    Extent atLeast(Extent other) {
        return new Extent(Math.max(least, other.least), Math.max(most, other.most));
    }

    Extent plus(int columns) {
        return new Extent(least + columns, most + columns);
    }
}
