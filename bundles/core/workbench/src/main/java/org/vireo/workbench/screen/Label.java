package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** The editor's own words as cells. Whatever a file name or message holds, it is shown and not obeyed. */
final class Label {
    private Label() {}

    static List<Cell> cells(String string, String face) {
        List<Cell> cells = new ArrayList<>(string.length());
        for (int at = 0; at < string.length(); at++) {
            char c = string.charAt(at);
            if (c < ' ' || c > '~') {
                return anyCells(Text.of(string), face);
            }
            cells.add(Cell.of(c, face, at));
        }
        return cells;
    }

    private static List<Cell> anyCells(Text text, String face) {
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
}
