package org.vireo.display.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Gives each line one row, showing the columns that the window has scrolled to. */
final class SidewaysLayout implements Layout {
    private static final int LANDMARK_BYTES = 1 << 12;

    private final CharacterCells lettering;
    private final Page page;
    /** The columns of some offsets within long lines. */
    private final NavigableMap<Long, Long> landmarks = new TreeMap<>();

    private record Place(long offset, long column) {}

    SidewaysLayout(Page page) {
        this.page = page;
        lettering = new CharacterCells(page.settings());
    }

    @Override
    public Row row(Text text, long start) {
        long left = page.leftColumn().getAsLong();
        long end = text.lineEnd(start);
        Place first = seek(text, start, end, left);
        List<Cell> cells = new ArrayList<>();
        long column = first.column();
        long at = first.offset();
        for (; at <= end && column < left + page.width(); at = Chars.next(text, at)) {
            int width = lettering.width(text, at, column);
            if (column >= left) {
                lettering.draw(cells, text, at, width);
            }
            for (long shown = left; column < left && shown < column + width; shown++) {
                cells.add(Cell.of(text.byteAt(at) == '\t' ? ' ' : '<', "nontext", at));
            }
            column += width;
        }
        if (at < end || (column > left + page.width() && at == end)) {
            cover(cells, lettering.markers().get("extends"), true, end);
        }
        if (left > 0 && end > start) {
            cover(cells, lettering.markers().get("precedes"), false, end);
        }
        return new Row(start, Lines.next(text, end), true, cells);
    }

    /** Puts a marker over the cells at one edge of a row, unless that would hide the cursor. */
    private void cover(List<Cell> cells, String marker, boolean right, long lineEnd) {
        int size = marker.codePointCount(0, marker.length());
        if (size == 0 || size > page.width()) {
            return;
        }
        int from = right ? page.width() - size : 0;
        List<Cell> covered = new ArrayList<>();
        int column = 0;
        for (Cell cell : cells) {
            if (column + cell.width() <= from || column >= from + size) {
                covered.add(cell);
            } else if (cell.offset() == page.cursor().getAsLong()) {
                return;
            } else {
                for (int half = column; half < column + cell.width(); half++) {
                    covered.add(ListChars.cell(marker, Math.max(0, half - from), "extends", cell.offset()));
                }
            }
            column += cell.width();
        }
        for (; column < from + size; column++) {
            covered.add(ListChars.cell(marker, Math.max(0, column - from), "extends", lineEnd));
        }
        cells.clear();
        cells.addAll(covered);
    }

    @Override
    public long rowStart(Text text, long offset) {
        return text.lineStart(offset);
    }

    @Override
    public long column(Text text, long offset) {
        return seek(text, text.lineStart(offset), offset, Long.MAX_VALUE).column();
    }

    @Override
    public void forgetFrom(long offset) {
        landmarks.tailMap(offset - Long.BYTES).clear();
    }

    /** Goes along a line up to an offset, or to the character that covers a column, whichever comes first. */
    private Place seek(Text text, long lineStart, long offset, long goalColumn) {
        long at = lineStart;
        long column = 0;
        for (Map.Entry<Long, Long> known :
                landmarks.subMap(lineStart, false, offset, true).descendingMap().entrySet()) {
            if (known.getValue() <= goalColumn) {
                at = known.getKey();
                column = known.getValue();
                break;
            }
        }
        for (long landmark = at; at < offset; ) {
            if (at == landmark) {
                long skipped = lettering.skim(text, at, at + Math.min(offset - at, goalColumn - column));
                at += skipped;
                column += skipped;
            }
            boolean plain = lettering.isPlain(text, at);
            int width = plain ? 1 : lettering.width(text, at, column);
            if (column + width > goalColumn) {
                break;
            }
            column += width;
            at = plain ? at + 1 : Chars.next(text, at);
            if (at - landmark >= LANDMARK_BYTES) {
                landmark = at;
                landmarks.put(at, column);
            }
        }
        return new Place(at, column);
    }
}
