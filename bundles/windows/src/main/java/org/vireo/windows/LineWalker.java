package org.vireo.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;

/** Steps over the lines of a layout, and decides which should be at the top of a window, much as Vim does. It works in
 * places. A rendered layout has no lines but its rows.
 *
 * @param laidOut the rows that have been made, by their places: scrolling and drawing want the same ones
 */
record LineWalker(Text text, Layout layout, int height, Map<Long, Row> laidOut) {
    /** A long scroll passes more rows than are worth keeping. */
    private static final int MOST_KEPT = 512;

    Row row(long start) {
        Row row = laidOut.get(start);
        if (row == null) {
            row = layout.row(text, start);
            if (laidOut.size() == MOST_KEPT) {
                laidOut.clear();
            }
            laidOut.put(start, row);
        }
        return row;
    }

    long end() {
        return layout.end(text);
    }

    /** The start of the row that shows an offset. */
    long rowShowing(long offset) {
        return layout.rowStart(text, layout.placeOf(text, offset));
    }

    /** The line so many below another or, if negative, above it. It stops at the first and the last. */
    long move(long from, long count) {
        long line = from;
        for (long step = 0; step < count && next(line) < end(); step++) {
            line = next(line);
        }
        for (long step = 0; step > count && line > 0; step--) {
            line = previous(line);
        }
        return line;
    }

    long lineStart(long place) {
        long row = layout.rowStart(text, place);
        if (layout.isRendered()) {
            return row;
        }
        // The source's line is the quick way there when one line has thousands of rows.
        return Math.min(row, layout.rowStart(text, text.lineStart(row)));
    }

    long previous(long line) {
        return lineStart(Math.max(0, line - 1));
    }

    /** The start of the next line; the layout's end after the last. */
    long next(long line) {
        return row(layout.isRendered() ? line : layout.rowStart(text, text.lineEnd(line)))
                .next();
    }

    /** How many rows a line takes, counting no further than one more than fit. */
    int rows(long line) {
        int rows = 1;
        if (layout.isRendered()) {
            return rows;
        }
        for (Row row = row(line); !row.endsLine() && rows <= height; row = row(row.next())) {
            rows++;
        }
        return rows;
    }

    List<Row> rowsFrom(long top) {
        List<Row> rows = new ArrayList<>(height);
        long end = end();
        long start = top;
        do {
            Row row = row(start);
            rows.add(row);
            start = row.next();
        } while (rows.size() < height && start < end);
        return rows;
    }

    /** The start of the first line that is not wholly on view, or of the first after some line if that comes sooner. */
    private long bottom(long top, long line) {
        long bottom = top;
        long start = top;
        for (int used = 0; used < height && bottom <= line && start < end(); used++) {
            Row row = row(start);
            start = row.next();
            bottom = row.endsLine() || layout.isRendered() ? start : bottom;
        }
        return bottom;
    }

    /** The top that shows a cursor, with some lines of context around it. */
    long topShowing(long top, long cursor, long context) {
        long line = lineStart(cursor);
        if (rows(line) > height) {
            return topWithinLine(top, line, layout.rowStart(text, cursor));
        }
        long wholeTop = lineStart(top);
        long first = line;
        long last = line;
        for (long added = 0; added < Math.min(context, (height - 1) / 2); added++) {
            first = previous(first);
            last = next(last) < end() ? next(last) : last;
        }
        if (wholeTop > 0 && layout.isRendered() && isFirstToRestIn(line)) {
            return 0;
        }
        if (first < wholeTop) {
            return isWithin(first, wholeTop, Math.max(2, height / 2 - 1) - 1) ? first : centring(line, false);
        }
        long bottom = bottom(wholeTop, last);
        if (last < bottom || bottom == end()) {
            return wholeTop;
        }
        return isFarBelow(bottom, last) ? centring(line, false) : Math.min(line, ending(last));
    }

    /** The top that makes a line the last on view. */
    long ending(long line) {
        long top = line;
        for (int used = rows(line); top > 0; top = previous(top)) {
            used += rows(previous(top));
            if (used > height) {
                break;
            }
        }
        return top;
    }

    /** The top that puts a line in the middle. Unless {@code pastEnd}, no rows are left empty for that. */
    long centring(long line, boolean pastEnd) {
        long top = line;
        long after = next(line);
        int used = rows(line);
        int above = 0;
        int below = 0;
        while (top > 0) {
            if (below <= above) {
                boolean exists = after < end();
                int rows = exists ? rows(after) : 1;
                below += rows;
                used += exists || pastEnd ? rows : 0;
                after = exists ? next(after) : after;
            } else {
                int rows = rows(previous(top));
                above += rows;
                used += rows;
                top = used > height ? top : previous(top);
            }
            if (used > height) {
                break;
            }
        }
        return top;
    }

    /** Whether only headings or borders come before a row, and they fit above it. */
    private boolean isFirstToRestIn(long row) {
        return rowShowing(layout.offsetOf(text, 0)) == row && isWithin(0, row, height / 2);
    }

    private boolean isWithin(long from, long to, int lines) {
        long line = from;
        for (int step = 0; step < lines && line < to; step++) {
            line = next(line);
        }
        return line >= to;
    }

    /** Whether the lines to be scrolled in, and as many again after them, are more than fit. */
    private boolean isFarBelow(long bottom, long line) {
        int used = rows(line);
        long after = next(line);
        for (long before = line; before > bottom && used <= height; ) {
            before = previous(before);
            used += rows(before) + (after < end() ? rows(after) : 0);
            after = after < end() ? next(after) : after;
        }
        return used > height;
    }

    private long topWithinLine(long top, long line, long cursorRow) {
        long highest = cursorRow;
        for (int rows = 1; rows < height && highest > line; rows++) {
            highest = layout.rowStart(text, highest - 1);
        }
        return Math.max(highest, Math.min(layout.rowStart(text, top), cursorRow));
    }
}
