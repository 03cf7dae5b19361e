package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;

/**
 * Steps over the lines of a layout. A closed fold is one line, and so is a row of filler. A rendered layout has no
 * lines but its rows.
 *
 * @param laidOut the rows that have been made, by their places: scrolling and drawing want the same ones
 * @param added null if all rows are the layout's own
 */
record LineWalker(
        Text text,
        Layout layout,
        int height,
        Map<Long, Row> laidOut,
        @Nullable AddedRows added) {
    /** A long scroll passes more rows than are worth keeping. */
    private static final int MOST_KEPT = 512;

    Row row(long start) {
        Row row = laidOut.get(start);
        if (row == null) {
            row = added == null ? null : added.rowHolding(start);
            row = row == null ? layout.row(text, start) : row;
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

    /** Whether a spot lies after the last line and its filler. */
    boolean isEnd(RowPosition spot) {
        return spot.filler() == 0 && spot.place() >= end();
    }

    boolean isFirst(RowPosition spot) {
        return spot.place() == 0 && spot.filler() >= fillerAbove(0);
    }

    int fillerAbove(long place) {
        return added == null ? 0 : added.fillerAbove(place);
    }

    /** The first of the rows of filler above a place, or else its own row. */
    RowPosition withFiller(long place) {
        return new RowPosition(place, fillerAbove(place));
    }

    /** The start of the row that shows an offset. */
    long rowShowing(long offset) {
        return rowStart(layout.placeOf(text, offset));
    }

    long rowStart(long place) {
        long start = added == null ? -1 : added.rowStart(place);
        return start < 0 ? layout.rowStart(text, place) : start;
    }

    /** The start of the layout's row that is so many from another, or as far as there is one. */
    long rowsAway(long start, int count) {
        long place = start;
        for (int step = 0; step < count && row(place).next() < end(); step++) {
            place = row(place).next();
        }
        for (int step = 0; step > count && place > 0; step--) {
            place = rowStart(place - 1);
        }
        return place;
    }

    /** The line so many below another or, if negative, above it. It stops at the first and the last. */
    RowPosition move(RowPosition from, long count) {
        RowPosition line = from;
        for (long step = 0; step < count && next(line).place() < end(); step++) {
            line = next(line);
        }
        for (long step = 0; step > count && !isFirst(line); step--) {
            line = previous(line);
        }
        return line;
    }

    RowPosition lineAt(long place) {
        long row = rowStart(place);
        // The source's line is the quick way there when one line has thousands of rows.
        return RowPosition.at(layout.isRendered() ? row : Math.min(row, layout.rowStart(text, text.lineStart(row))));
    }

    /** The start of the line that a row is in. */
    RowPosition lineOf(RowPosition row) {
        return row.filler() > 0 ? row : lineAt(row.place());
    }

    RowPosition previous(RowPosition line) {
        if (line.filler() < fillerAbove(line.place())) {
            return new RowPosition(line.place(), line.filler() + 1);
        }
        return line.place() == 0 ? line : lineAt(line.place() - 1);
    }

    RowPosition next(RowPosition line) {
        if (line.filler() > 0) {
            return new RowPosition(line.place(), line.filler() - 1);
        }
        return withFiller(row(layout.isRendered() ? line.place() : rowStart(text.lineEnd(line.place())))
                .next());
    }

    /** How many rows a line takes, counting no further than one more than fit. */
    int rows(RowPosition line) {
        int rows = 1;
        if (layout.isRendered() || line.filler() > 0) {
            return rows;
        }
        for (Row row = row(line.place()); !row.endsLine() && rows <= height; row = row(row.next())) {
            rows++;
        }
        return rows;
    }

    List<Row> rowsFrom(RowPosition top) {
        List<Row> rows = new ArrayList<>(height);
        RowPosition spot = top;
        do {
            rows.add(
                    spot.filler() > 0 && added != null
                            ? added.fillerRow(spot.place(), spot.filler())
                            : row(spot.place()));
            spot = nextRow(spot);
        } while (rows.size() < height && !isEnd(spot));
        return rows;
    }

    /** The first line that is not wholly on view, or the first after some line if that comes sooner. */
    RowPosition bottom(RowPosition top, RowPosition line) {
        RowPosition bottom = top;
        RowPosition spot = top;
        for (int used = 0; used < height && !line.isBefore(bottom) && !isEnd(spot); used++) {
            boolean endsLine = spot.filler() > 0
                    || layout.isRendered()
                    || row(spot.place()).endsLine();
            spot = nextRow(spot);
            bottom = endsLine ? spot : bottom;
        }
        return bottom;
    }

    private RowPosition nextRow(RowPosition row) {
        return row.filler() > 0 ? next(row) : withFiller(row(row.place()).next());
    }
}
