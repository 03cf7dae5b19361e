package org.vireo.typeset;

/**
 * The room that something needs.
 *
 * @param least the narrowest width that cuts no word
 * @param most the narrowest that breaks no row
 * @param bulk the columns of all its text, end to end
 */
record Extent(int least, int most, long bulk) {
    static final Extent NOTHING = new Extent(0, 0, 0);

    /** The extent of this with another below it. */
    Extent above(Extent other) {
        return new Extent(Math.max(least, other.least), Math.max(most, other.most), bulk + other.bulk);
    }

    Extent plus(int columns) {
        return new Extent(least + columns, most + columns, bulk);
    }
}
