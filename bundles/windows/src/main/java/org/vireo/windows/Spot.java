package org.vireo.windows;

/**
 * A row of a window: the one at a place of its layout, or one of the rows of filler above that.
 *
 * @param filler how many rows above the place it is
 */
record Spot(long place, int filler) {
    static Spot at(long place) {
        return new Spot(place, 0);
    }

    boolean isBefore(Spot other) {
        return place < other.place || (place == other.place && filler > other.filler);
    }
}
