package org.vireo.kernel;

import java.util.List;
import org.osgi.framework.Bundle;
import org.vireo.api.platform.Extension;

/**
 * A service in Felix's registry. Of two with one name, the higher ranked wins; then that of the bundle loaded later; then
 * the later. Its names are asked for once, so that a service that throws cannot spoil every later look-up.
 */
record Offer(Extension extension, String name, List<String> aliases, Bundle bundle, int rank, int loaded, long serial)
        implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
        return rank != other.rank
                ? Integer.compare(rank, other.rank)
                : loaded != other.loaded ? Integer.compare(loaded, other.loaded) : Long.compare(serial, other.serial);
    }
}
