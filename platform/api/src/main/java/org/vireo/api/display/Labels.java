package org.vireo.api.display;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** Words that are in no buffer, as cells. Whatever they hold is shown, and not obeyed. */
public final class Labels {
    private Labels() {}

    /** Each cell has the index of its character's first byte as its offset. */
    public static List<Cell> cells(String string, String face) {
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

    /** As many cells as fit in so many columns, all standing for one offset. A tab is a space. */
    public static List<Cell> cells(String string, String face, long offset, int columns) {
        // No character takes more than a few dozen chars.
        String start = string.length() / 64 > columns ? string.substring(0, 64 * columns) : string;
        List<Cell> cells = new ArrayList<>();
        int room = columns;
        for (Cell cell : cells(start.replace('\t', ' '), face)) {
            room -= cell.width();
            if (room < 0) {
                break;
            }
            cells.add(new Cell(cell.glyph(), cell.width(), cell.face(), offset));
        }
        return cells;
    }

    /** Breaks cells into rows; there is always one. */
    public static List<List<Cell>> wrap(List<Cell> cells, int width) {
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

    public static int width(List<Cell> cells) {
        int width = 0;
        for (Cell cell : cells) {
            width += cell.width();
        }
        return width;
    }

    private static List<Cell> anyCells(Text text, String face) {
        List<Cell> cells = new ArrayList<>();
        for (long at = 0; at < text.length(); at = Chars.next(text, at)) {
            Cell.addCharacter(cells, text, at, face);
        }
        return cells;
    }
}
