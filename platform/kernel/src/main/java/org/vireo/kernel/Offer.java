package org.vireo.kernel;

import org.vireo.api.platform.Extension;

/** A service. Of two with one name, the higher ranked wins; then that of the bundle loaded later; then the later. */
record Offer(Class<?> kind, Extension extension, String provider, int rank, int loaded, long serial)
        implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
        return rank != other.rank
                ? Integer.compare(rank, other.rank)
                : loaded != other.loaded ? Integer.compare(loaded, other.loaded) : Long.compare(serial, other.serial);
    }
}
