package org.vireo.workbench.windows;

import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Finds the offset under a cell. */
final class CellToOffset {
    private CellToOffset() {}

    /** Past the end of a line, that is its newline. Padding stands for the nearest cell that is not. */
    static long offsetIn(Layout layout, Text text, Row row, long column) {
        if (row.kind() != Row.Kind.TEXT) {
            return row.start() < layout.end(text) ? layout.offsetOf(text, row.start()) : Lines.last(text);
        }
        long offset = layout.offsetOf(text, row.start());
        long nearest = Long.MAX_VALUE;
        long left = 0;
        for (Cell cell : row.cells()) {
            long distance = Math.max(0, Math.max(left - column, column - (left + cell.width() - 1)));
            if (distance < nearest && !layout.isPadding(text, cell)) {
                nearest = distance;
                offset = cell.offset();
            }
            left += cell.width();
        }
        boolean pastEnd = column >= left && row.endsLine() && !layout.isRendered();
        return Math.max(0, Math.min(pastEnd ? row.next() - 1 : offset, text.length() - 1));
    }
}
