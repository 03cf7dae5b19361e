package org.vireo.api.display;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** The places where the cursor can rest on a rendered page. It is good for one call of {@code Viewport.withLayout}. */
public record RenderedRows(Layout layout, Text text) {
    /** How many rows that hold something are searched for the nearest visible character. */
    private static final int NEIGHBOURS = 3;

    /** Rows can only be counted one by one, so a count beyond this is cut short. */
    private static final long FARTHEST = 20_000;

    /** An offset, and the column that it is shown in. */
    public record Stop(int column, long offset) {}

    public Row showing(long offset) {
        return layout.row(text, layout.rowStart(text, layout.placeOf(text, offset)));
    }

    public int columnOf(long offset) {
        return layout.cursorColumn(text, showing(offset), offset);
    }

    /** A row's stops from left to right. A gap or a table's border may have none. */
    public List<Stop> stops(Row row) {
        List<Stop> stops = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        int column = 0;
        for (Cell cell : row.cells()) {
            if (!layout.isPadding(text, cell) && seen.add(cell.offset()) && leadsTo(cell.offset(), row)) {
                stops.add(new Stop(column, cell.offset()));
            }
            column += cell.width();
        }
        if (stops.isEmpty() && leadsTo(layout.offsetOf(text, row.start()), row)) {
            stops.add(new Stop(0, layout.offsetOf(text, row.start())));
        }
        return stops;
    }

    /** The nearest row below or above that has a stop. */
    public Optional<Row> beside(Row from, boolean down) {
        for (Row row = from; down ? row.next() < layout.end(text) : row.start() > 0; ) {
            row = layout.row(text, down ? row.next() : layout.rowStart(text, row.start() - 1));
            if (!stops(row).isEmpty()) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** The row with stops that is so many away, or as far as there is one. */
    public Row away(Row from, long count) {
        Row row = from;
        for (long left = Math.min(Math.abs(count), FARTHEST); left > 0; left--) {
            Optional<Row> next = beside(row, count > 0);
            if (next.isEmpty()) {
                break;
            }
            row = next.get();
        }
        return row;
    }

    /** The offset at a column of a row, or the nearest before it. */
    public OptionalLong at(Row row, long column) {
        OptionalLong best = OptionalLong.empty();
        for (Stop stop : stops(row)) {
            // A layout may show an offset twice, and knows which of the two the cursor takes.
            if (best.isEmpty() || layout.cursorColumn(text, row, stop.offset()) <= column) {
                best = OptionalLong.of(stop.offset());
            }
        }
        return best;
    }

    public OptionalLong firstNonBlank(Row row) {
        for (Stop stop : stops(row)) {
            if (layout.showsBytes() || !Chars.isBlank(text.byteAt(stop.offset()))) {
                return OptionalLong.of(stop.offset());
            }
        }
        return at(row, 0);
    }

    public boolean isVisible(long offset) {
        Row row = showing(offset);
        for (Cell cell : row.cells()) {
            if (cell.offset() == offset && !layout.isPadding(text, cell)) {
                return true;
            }
        }
        return row.cells().isEmpty() && layout.offsetOf(text, row.start()) == offset;
    }

    /** The visible offset nearest to a target, and if possible still on the target's side of the origin. */
    public long visibleNear(long target, long origin) {
        TreeSet<Long> visible = new TreeSet<>();
        Row middle = showing(target);
        for (int away = -NEIGHBOURS; away <= NEIGHBOURS; away++) {
            stops(away(middle, away)).forEach(stop -> visible.add(stop.offset()));
        }
        Long after = visible.ceiling(target);
        Long before = visible.floor(target);
        if (after != null && (before == null || target >= origin || after < origin)) {
            return after;
        }
        return before == null ? target : before;
    }

    private boolean leadsTo(long offset, Row row) {
        return offset < text.length() && layout.rowStart(text, layout.placeOf(text, offset)) == row.start();
    }
}
