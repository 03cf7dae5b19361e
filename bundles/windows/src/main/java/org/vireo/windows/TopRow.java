package org.vireo.windows;

import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.text.Change;

/**
 * The first row of a window. Places do not outlast an edit, so it is kept as a mark in the source, and the number of
 * rows from the one that shows the mark: a rendered page has rows that no offset leads to.
 */
final class TopRow implements AutoCloseable {
    private static final int MOST_SKEW = 1000;

    private final Mark mark;
    private int skew;

    /** The very first row stays the first, in any mode and whatever comes to stand before the mark. */
    private boolean atStart = true;

    TopRow(Buffer buffer) {
        mark = buffer.marks().track(0);
    }

    long place(LineWalker lines) {
        if (atStart) {
            return 0;
        }
        long row = lines.rowShowing(mark.offset());
        return lines.layout().isRendered() ? lines.move(row, skew) : row;
    }

    void set(LineWalker lines, long place) {
        mark.moveTo(lines.layout().offsetOf(lines.text(), place));
        skew = 0;
        atStart = place == 0;
        if (lines.layout().isRendered() && !atStart) {
            long row = lines.rowShowing(mark.offset());
            int direction = Long.signum(place - row);
            for (;
                    Long.signum(place - row) == direction && direction != 0 && Math.abs(skew) < MOST_SKEW;
                    skew += direction) {
                row = lines.move(row, direction);
            }
        }
    }

    void copy(TopRow other) {
        mark.moveTo(other.mark.offset());
        skew = other.skew;
        atStart = other.atStart;
    }

    /** Lines put above the top line are the user's latest work, and belong on view. */
    void follow(Change change) {
        if (change.removed().isEmpty() && mark.offset() == change.newEnd()) {
            mark.moveTo(change.at());
        }
    }

    @Override
    public void close() {
        mark.close();
    }
}
