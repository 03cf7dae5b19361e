package org.vireo.screen;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Grid;
import org.vireo.api.window.Area;

/** The editor's own words as cells. Whatever a file name or message holds, it is shown and not obeyed. */
final class Label {
    private Label() {}

    static List<Cell> cells(String string, String face) {
        Text text = Text.of(string);
        List<Cell> cells = new ArrayList<>();
        for (long at = 0; at < text.length(); at = Chars.next(text, at)) {
            Cell.addCharacter(cells, text, at, face);
        }
        return cells;
    }

    /** Breaks cells into rows; there is always one. */
    static List<List<Cell>> wrap(List<Cell> cells, int width) {
        List<List<Cell>> rows = new ArrayList<>();
        int start = 0;
        int column = 0;
        for (int at = 0; at < cells.size(); at++) {
            if (column + cells.get(at).width() > width && at > start) {
                rows.add(cells.subList(start, at));
                start = at;
                column = 0;
            }
            column += cells.get(at).width();
        }
        rows.add(cells.subList(start, cells.size()));
        return rows;
    }

    static int width(List<Cell> cells) {
        int width = 0;
        for (Cell cell : cells) {
            width += cell.width();
        }
        return width;
    }

    /** Draws cells over a stretch of a row, filling what they leave with blanks in a face. */
    static void draw(Grid grid, Area stretch, List<Cell> cells, String fill) {
        int column = stretch.left();
        int end = stretch.left() + stretch.width();
        for (Cell cell : cells) {
            if (column + cell.width() > end) {
                break;
            }
            grid.put(column, stretch.top(), cell.glyph(), cell.width(), Faces.of(cell.face()));
            column += cell.width();
        }
        for (; column < end; column++) {
            grid.put(column, stretch.top(), " ", 1, Faces.of(fill));
        }
    }
}
