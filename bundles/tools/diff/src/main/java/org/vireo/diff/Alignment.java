package org.vireo.diff;

import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.vireo.api.core.Cancellation;

/**
 * Finds what two sequences share. Myers's algorithm finds the most, but takes the square of the number of differences.
 * Where those are many, the sequences are first cut at items that each has just once, and then taken a window at a
 * time.
 */
final class Alignment {
    private static final int WINDOW = 300;
    private static final int MOST_EDITS = 2 * WINDOW;

    private final int[] left;
    private final int[] right;
    private final BitSet keptLeft = new BitSet();
    private final BitSet keptRight = new BitSet();
    private final Cancellation cancellation;

    /** The items that are shared. The nth of one side is the partner of the nth of the other. */
    record Shared(BitSet left, BitSet right) {}

    /** One side: the fingerprints of its items, and its {@link HunkEdgeScores}. */
    @SuppressWarnings("ArrayRecordComponent") // It is only handed over, never compared.
    record Sequence(long[] prints, IntUnaryOperator seams) {}

    /** A stretch of each sequence. */
    private record Box(int left, int leftEnd, int right, int rightEnd) {
        boolean isFlat() {
            return left == leftEnd || right == rightEnd;
        }
    }

    private static final class TooManyEdits extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooManyEdits() {
            super(null, null, false, false);
        }
    }

    private Alignment(int[] left, int[] right, Cancellation cancellation) {
        this.left = left;
        this.right = right;
        this.cancellation = cancellation;
    }

    static Shared of(Sequence one, Sequence other, boolean patience, Cancellation cancellation) {
        FingerprintNumbers vocabulary = new FingerprintNumbers(one.prints().length + other.prints().length);
        int[] left = vocabulary.number(one.prints());
        int[] right = vocabulary.number(other.prints());
        // What the other side lacks altogether cannot be shared, and is most of a usual difference.
        int[] leftIndexes = presentIn(vocabulary.places(right), left);
        int[] rightIndexes = presentIn(vocabulary.places(left), right);
        Alignment alignment = new Alignment(pick(left, leftIndexes), pick(right, rightIndexes), cancellation);
        if (patience || !alignment.tryWhole(new Box(0, leftIndexes.length, 0, rightIndexes.length))) {
            alignment.betweenAnchors(vocabulary);
        }
        Shared shared = new Shared(spread(alignment.keptLeft, leftIndexes), spread(alignment.keptRight, rightIndexes));
        HunkPlacement.tidy(left, shared.left(), one.seams(), shared.right(), right.length);
        HunkPlacement.tidy(right, shared.right(), other.seams(), shared.left(), left.length);
        return shared;
    }

    private static int[] presentIn(int[] places, int[] items) {
        return IntStream.range(0, items.length)
                .filter(index -> places[items[index]] != FingerprintNumbers.NOWHERE)
                .toArray();
    }

    private static int[] pick(int[] items, int[] indexes) {
        return Arrays.stream(indexes).map(index -> items[index]).toArray();
    }

    private static BitSet spread(BitSet kept, int[] indexes) {
        BitSet spread = new BitSet();
        kept.stream().forEach(index -> spread.set(indexes[index]));
        return spread;
    }

    private void betweenAnchors(FingerprintNumbers vocabulary) {
        int[] inLeft = vocabulary.places(left);
        int[] inRight = vocabulary.places(right);
        int[] unique = Arrays.stream(left)
                .filter(item -> inLeft[item] >= 0 && inRight[item] >= 0)
                .map(item -> inRight[item])
                .toArray();
        int leftFrom = 0;
        int rightFrom = 0;
        for (int anchor : longestRising(unique)) {
            int partner = inLeft[right[anchor]];
            byWindows(new Box(leftFrom, partner, rightFrom, anchor));
            keep(partner, anchor, 1);
            leftFrom = partner + 1;
            rightFrom = anchor + 1;
        }
        byWindows(new Box(leftFrom, left.length, rightFrom, right.length));
    }

    /** Patience sorting. */
    private static int[] longestRising(int[] values) {
        int[] tops = new int[values.length];
        int[] topIndexes = new int[values.length];
        int[] previous = new int[values.length];
        int piles = 0;
        for (int index = 0; index < values.length; index++) {
            int pile = -Arrays.binarySearch(tops, 0, piles, values[index]) - 1;
            tops[pile] = values[index];
            topIndexes[pile] = index;
            previous[index] = pile == 0 ? 0 : topIndexes[pile - 1];
            piles = Math.max(piles, pile + 1);
        }
        int[] rising = new int[piles];
        for (int pile = piles - 1, index = piles == 0 ? 0 : topIndexes[pile];
                pile >= 0;
                pile--, index = previous[index]) {
            rising[pile] = values[index];
        }
        return rising;
    }

    /** Of what is found in a window, the later half is not trusted, since the window's edge has shaped it. */
    private void byWindows(Box whole) {
        if (tryWhole(whole)) {
            return;
        }
        for (Box rest = whole; !rest.isFlat(); ) {
            Box window = new Box(
                    rest.left(),
                    Math.min(rest.leftEnd(), rest.left() + WINDOW),
                    rest.right(),
                    Math.min(rest.rightEnd(), rest.right() + WINDOW));
            tryWhole(window);
            int leftFrom = window.leftEnd();
            int rightFrom = window.rightEnd();
            int found = keptLeft.get(window.left(), leftFrom).cardinality();
            for (int doubted = window.equals(rest) ? 0 : found / 2; doubted > 0; doubted--) {
                leftFrom = keptLeft.length() - 1;
                rightFrom = keptRight.length() - 1;
                keptLeft.clear(leftFrom);
                keptRight.clear(rightFrom);
            }
            rest = new Box(leftFrom, whole.leftEnd(), rightFrom, whole.rightEnd());
        }
    }

    /** Finds the most that is shared, or gives up and changes nothing. */
    private boolean tryWhole(Box box) {
        if (box.isFlat()) {
            return true;
        }
        try {
            var edits = new ArrayList<>(new MyersDiff<Integer>()
                    .computeDiff(
                            view(left, box.left(), box.leftEnd()),
                            view(right, box.right(), box.rightEnd()),
                            new Budget()));
            edits.sort(Comparator.comparingInt(edit -> edit.startOriginal + edit.startRevised));
            int leftAt = 0;
            int rightAt = 0;
            for (var edit : edits) {
                keep(box.left() + leftAt, box.right() + rightAt, edit.startOriginal - leftAt);
                leftAt = edit.endOriginal;
                rightAt = edit.endRevised;
            }
            keep(box.left() + leftAt, box.right() + rightAt, box.leftEnd() - box.left() - leftAt);
            return true;
        } catch (TooManyEdits e) {
            return false;
        }
    }

    private void keep(int leftFrom, int rightFrom, int count) {
        keptLeft.set(leftFrom, leftFrom + count);
        keptRight.set(rightFrom, rightFrom + count);
    }

    private static List<Integer> view(int[] items, int from, int to) {
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return items[from + index];
            }

            @Override
            public int size() {
                return to - from;
            }
        };
    }

    private final class Budget implements DiffAlgorithmListener {
        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int edits, int most) {
            cancellation.check();
            if (edits > MOST_EDITS) {
                throw new TooManyEdits();
            }
        }

        @Override
        public void diffEnd() {}
    }
}
