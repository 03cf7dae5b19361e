package org.vireo.api.display;

import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** Finds the cell that best stands for an offset. */
final class CursorColumn {
    private CursorColumn() {}

    static int find(Layout layout, Text text, Row row, long offset) {
        int best = 0;
        long leastCost = Long.MAX_VALUE;
        int column = 0;
        for (Cell cell : row.cells()) {
            long cost = layout.isPadding(text, cell) ? Long.MAX_VALUE : cost(text, cell, offset);
            boolean before = cell.offset() < offset;
            if (cost < leastCost || (cost == leastCost && before && cost != Long.MAX_VALUE)) {
                best = before ? column + cell.width() : column;
                leastCost = cost;
            }
            column += cell.width();
        }
        return best;
    }

    /** Best is the character itself, then anything that stands for it, then the one just before, then the nearest. */
    private static long cost(Text text, Cell cell, long offset) {
        if (cell.offset() == offset) {
            return cell.glyph().codePointAt(0) == Math.max(' ', Chars.at(text, offset)) ? 0 : 1;
        }
        return cell.offset() < offset && Chars.next(text, cell.offset()) == offset
                ? 2
                : 2 + Math.abs(cell.offset() - offset);
    }
}
