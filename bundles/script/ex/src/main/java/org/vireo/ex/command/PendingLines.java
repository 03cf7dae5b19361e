package org.vireo.ex.command;

import java.util.BitSet;
import java.util.OptionalLong;
import org.vireo.api.text.Change;

/**
 * The starts of the lines that {@code :global} has yet to visit. A change shifts all those after it at once, through a
 * Fenwick tree, so that a million of them cost no more than a few.
 */
final class PendingLines {
    private final long[] starts;
    private final long[] shifts;
    private final BitSet deleted = new BitSet();
    private int next;

    /** What all the lines to come have moved by. Most changes lie before them, and so never touch the tree. */
    private long commonShift;

    private boolean treeIsUsed;

    PendingLines(long[] starts) {
        this.starts = starts;
        shifts = new long[starts.length + 1];
    }

    OptionalLong next() {
        next = deleted.nextClearBit(next);
        return next < starts.length ? OptionalLong.of(startOf(next++)) : OptionalLong.empty();
    }

    int count() {
        return starts.length;
    }

    int passed() {
        return next;
    }

    void follow(Change change) {
        boolean wholeLinesInserted = change.inserted().byteAt(change.inserted().length() - 1) == '\n';
        boolean wholeLinesRemoved = change.removed().byteAt(change.removed().length() - 1) == '\n';
        int index = firstFrom(change.at());
        for (; index < starts.length && startOf(index) <= change.oldEnd(); index++) {
            long start = startOf(index);
            if (start == change.oldEnd() && wholeLinesRemoved && wholeLinesInserted) {
                break;
            }
            long kept = change.inserted().startOfLine(change.removed().lineOf(start - change.at()));
            boolean edited = start == change.at() && !(wholeLinesRemoved && wholeLinesInserted);
            if (!edited && change.removed().lineCount() != change.inserted().lineCount()) {
                deleted.set(index);
            }
            starts[index] += change.at() + kept - start;
        }
        if (index == next) {
            commonShift += change.growth();
            return;
        }
        treeIsUsed = true;
        for (int node = index + 1; node < shifts.length; node += node & -node) {
            shifts[node] += change.growth();
        }
    }

    private long startOf(int index) {
        long start = starts[index] + commonShift;
        for (int node = index + 1; treeIsUsed && node > 0; node -= node & -node) {
            start += shifts[node];
        }
        return start;
    }

    private int firstFrom(long offset) {
        int low = next;
        int high = low < starts.length && startOf(low) >= offset ? low : starts.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (startOf(middle) < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
