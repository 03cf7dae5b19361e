package org.vireo.text.regex;

import java.util.BitSet;
import java.util.List;

/**
 * Finds a run of bytes that every match must hold, so that the matcher need look only there. Each place in the run is a
 * set of bytes, which makes literals, classes and either case all alike. The search is backward bit-parallel matching
 * (BNDM), and passes over most bytes without reading them.
 */
final class RequiredBytes {
    static final int LONGEST_RUN = 30;

    /** For each byte, a bit for each place that it can take. The last place is the lowest bit. */
    private final int[] places = new int[256];

    private final int length;
    private final boolean leading;

    RequiredBytes(List<BitSet> run, boolean leading) {
        this.leading = leading;
        length = run.size();
        for (int place = 0; place < length; place++) {
            BitSet members = run.get(place);
            for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1)) {
                places[member] |= 1 << (length - 1 - place);
            }
        }
    }

    /** Whether every match starts with the run. */
    boolean isLeading() {
        return leading;
    }

    /** Where the run first lies wholly within a part of an array; -1 if it does not. */
    int find(byte[] bytes, int from, int to) {
        return length == 1 ? findByte(bytes, from, to) : findRun(bytes, from, to);
    }

    private int findByte(byte[] bytes, int from, int to) {
        int[] bits = places;
        for (int at = from; at < to; at++) {
            if (bits[bytes[at] & 0xff] != 0) {
                return at;
            }
        }
        return -1;
    }

    private int findRun(byte[] bytes, int from, int to) {
        int[] bits = places;
        int stride = length - 1;
        for (int last = from + stride; last < to; last += stride) {
            // The places at which the bytes read so far, from the last one back, could start.
            int fits = (bits[bytes[last] & 0xff] << 1) & bits[bytes[last - 1] & 0xff];
            if (fits != 0) {
                int at = last - 1;
                while (fits != 0 && at > last - stride) {
                    fits = (fits << 1) & bits[bytes[--at] & 0xff];
                }
                if (fits != 0) {
                    return at;
                }
                last = at + 1;
            }
        }
        return -1;
    }
}
