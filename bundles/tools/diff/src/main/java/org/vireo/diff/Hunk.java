package org.vireo.diff;

import java.util.Arrays;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Lines in which the texts differ: a stretch of each, which may be empty. Lines count from 0 in this package. */
final class Hunk {
    private final long[] from;
    private final long[] to;

    private final boolean ignored;

    Hunk(long[] from, long[] to) {
        this(from, to, false);
    }

    private Hunk(long[] from, long[] to, boolean ignored) {
        this.from = from;
        this.to = to;
        this.ignored = ignored;
    }

    /** Whether it counts as no difference. It still has filler, to keep the windows level. */
    boolean isIgnored() {
        return ignored;
    }

    Hunk ignored() {
        return new Hunk(from, to, true);
    }

    long from(int side) {
        return from[side];
    }

    long to(int side) {
        return to[side];
    }

    long length(int side) {
        return to[side] - from[side];
    }

    /** The rows that it takes in each window, with filler. */
    long height() {
        long height = 0;
        for (int side = 0; side < from.length; side++) {
            height = Math.max(height, length(side));
        }
        return height;
    }

    /** Where its lines are in a side's text. */
    Span bytes(int side, Text text) {
        return new Span(text.startOfLine(from[side] + 1), text.startOfLine(to[side] + 1));
    }

    Hunk shifted(long[] lines) {
        return new Hunk(sum(from, lines), sum(to, lines), ignored);
    }

    Hunk grown(long[] lines) {
        return new Hunk(from, sum(to, lines));
    }

    private static long[] sum(long[] one, long[] other) {
        long[] sum = new long[one.length];
        Arrays.setAll(sum, side -> one[side] + other[side]);
        return sum;
    }
}
