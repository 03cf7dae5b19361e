package org.vireo.workbench.windows;

/**
 * A row of a window: the one at a place of its layout, or one of the rows of filler above that.
 *
 * @param filler how many rows above the place it is
 */
record RowPosition(long place, int filler) {
    static RowPosition at(long place) {
        return new RowPosition(place, 0);
    }

    boolean isBefore(RowPosition other) {
        return place < other.place || (place == other.place && filler > other.filler);
    }
}
