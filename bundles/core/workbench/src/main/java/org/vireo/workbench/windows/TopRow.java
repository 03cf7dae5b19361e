package org.vireo.workbench.windows;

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

    private int filler;
    /** Whether it is in the filler after the last line, where no mark can be. */
    private boolean atEnd;

    /** The very first row stays the first, in any mode and whatever comes to stand before the mark. */
    private boolean atStart = true;

    TopRow(Buffer buffer) {
        mark = buffer.marks().track(0);
    }

    RowPosition get(LineWalker lines) {
        if (atStart) {
            return lines.withFiller(0);
        }

        long row = atEnd && lines.fillerAbove(lines.end()) > 0
                ? lines.end()
                : lines.rowsAway(lines.rowShowing(mark.offset()), lines.layout().isRendered() ? skew : 0);
        return new RowPosition(row, filler == 0 ? 0 : Math.min(filler, lines.fillerAbove(row)));
    }

    void set(LineWalker lines, RowPosition top) {
        long place = top.place();
        mark.moveTo(lines.layout().offsetOf(lines.text(), place));
        skew = 0;
        filler = top.filler();
        atEnd = filler > 0 && place == lines.end();
        atStart = lines.isFirst(top);
        if (lines.layout().isRendered() && !atStart) {
            long row = lines.rowShowing(mark.offset());
            int direction = Long.signum(place - row);
            while (direction != 0 && Long.signum(place - row) == direction && Math.abs(skew) < MOST_SKEW) {
                row = lines.rowsAway(row, direction);
                skew += direction;
            }
        }
    }

    void copy(TopRow other) {
        filler = other.filler;
        atEnd = other.atEnd;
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
