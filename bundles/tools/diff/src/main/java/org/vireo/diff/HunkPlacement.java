package org.vireo.diff;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * A run of differing items can often stand in several places, as when it ends with what comes before it. This moves
 * each to where a reader expects it: joined to its neighbours, facing a run on the other side, or else as low as it
 * goes among the places with the best seams.
 */
final class HunkPlacement {
    static final int FARTHEST_RISE = 100;

    private final int[] items;
    private final BitSet shared;
    private final IntUnaryOperator seams;
    private int from;
    private int to;
    /** How many shared items come before the run. */
    private int rank;

    private HunkPlacement(int[] items, BitSet shared, IntUnaryOperator seams) {
        this.seams = seams;
        this.items = items;
        this.shared = shared;
    }

    /** {@code seams} gives the cost of having a run start or end just before an item. */
    static void tidy(int[] items, BitSet shared, IntUnaryOperator seams, BitSet otherShared, int otherLength) {
        BitSet facing = new BitSet();
        for (int index = 0, rank = 0; index < otherLength; index++) {
            if (otherShared.get(index)) {
                rank++;
            } else {
                facing.set(rank);
            }
        }
        HunkPlacement run = new HunkPlacement(items, shared, seams);
        while (run.next()) {
            run.settle(facing);
        }
    }

    private boolean next() {
        from = shared.nextClearBit(to);
        rank += from - to;
        to = endOfRunAt(from);
        return from < items.length;
    }

    private void settle(BitSet facing) {
        int size;
        int highest;
        int wanted;
        do {
            size = to - from;
            while (from > 0 && items[from - 1] == items[to - 1]) {
                up();
            }
            highest = rank;
            wanted = facing.get(rank) ? rank : -1;
            while (to < items.length && items[from] == items[to]) {
                down();
                wanted = facing.get(rank) ? rank : wanted;
            }
        } while (size != to - from);
        wanted = wanted < 0 ? rank - bestRise(rank - highest) : wanted;
        while (rank > wanted) {
            up();
        }
    }

    /** How far up from here, at most so far, the run has the best seams. */
    private int bestRise(int most) {
        int best = 0;
        for (int rise = 1; rise <= Math.min(most, FARTHEST_RISE); rise++) {
            best = cost(rise) < cost(best) ? rise : best;
        }
        return best;
    }

    private int cost(int rise) {
        return seams.applyAsInt(from - rise) + seams.applyAsInt(to - rise);
    }

    private void up() {
        shared.set(--to);
        shared.clear(--from);
        from = shared.previousSetBit(from) + 1;
        rank--;
    }

    private void down() {
        shared.set(from++);
        shared.clear(to);
        to = endOfRunAt(to);
        rank++;
    }

    private int endOfRunAt(int index) {
        int end = shared.nextSetBit(index);
        return end < 0 ? items.length : end;
    }
}
