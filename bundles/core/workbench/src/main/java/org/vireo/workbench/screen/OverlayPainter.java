package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Area;

/**
 * Draws overlays, and keeps each on the screen.
 *
 * @param height how many rows, from the top, they may take
 */
record OverlayPainter(Grid grid, Faces faces, int height) {
    private static final int MENU_ROWS = 10;
    private static final int TAB_COLUMNS = 4;

    /** A longer list is as wide as its rows on view, since measuring it all at each key would be felt. */
    private static final int MOST_MEASURED = 500;

    /** On a screen at least this wide and high, a full box leaves a margin. */
    private static final int ROOMY = 20;

    static List<Cell> cells(List<Screen.Caption> captions, int columns) {
        List<Cell> cells = new ArrayList<>();
        int used = 0;
        for (Screen.Caption caption : captions) {
            boolean first = true;
            // Tabs line up, as in a preview of a file.
            for (String part : caption.text().split("\t", columns + 1)) {
                String blanks = first ? "" : " ".repeat(TAB_COLUMNS - used % TAB_COLUMNS);
                List<Cell> more = Labels.cells(blanks + part, caption.face(), 0, columns - used);
                cells.addAll(more);
                used += Labels.width(more);
                first = false;
            }
        }
        return cells;
    }

    void paintBox(Overlay overlay) {
        boolean bordered = overlay.place() != Overlay.Place.MENU && height >= 3 && grid.columns() >= 5;
        int edge = bordered ? 1 : 0;
        Area frame =
                switch (overlay.place()) {
                    case CENTER, CURSOR, MENU -> fitted(overlay, edge);
                    case FULL, LEFT, RIGHT -> filling(overlay.place());
                    default -> new Area(0, 0, 0, 0);
                };
        Area inside =
                new Area(frame.left() + edge, frame.top() + edge, frame.width() - 2 * edge, frame.height() - 2 * edge);
        if (inside.width() <= 0 || inside.height() <= 0) {
            return;
        }
        Canvas plain = new Canvas(grid, faces, bordered ? "popup" : "menu");
        Canvas chosen = new Canvas(grid, faces, "menuchoice");
        int first = firstShown(overlay, inside.height());
        for (int row = 0; row < inside.height(); row++) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(' ', "normal", 0)));
            if (first + row < overlay.rows().size()) {
                cells.addAll(cells(overlay.rows().get(first + row), inside.width() - 1));
            }
            (first + row == overlay.chosen() ? chosen : plain)
                    .draw(new Area(inside.left(), inside.top() + row, inside.width(), 1), cells, "normal");
        }
        if (bordered) {
            Border.SINGLE.paint(new Canvas(grid, faces, "popupborder"), frame, "", overlay.title());
        }
    }

    /** Slips text in at the cursor. What it pushes past the column {@code right} is not shown. */
    void paintInline(List<Screen.Caption> captions, int right) {
        Grid old = grid.copy();
        int row = grid.cursorRow();
        int from = grid.cursorColumn();
        int at = from;
        for (Cell cell : cells(captions, grid.columns())) {
            if (at + cell.width() <= right) {
                grid.put(at, row, cell.glyph(), cell.width(), faces.style(cell.face(), old.style(from, row)));
            }
            at += cell.width();
        }
        for (; at < right; at++, from++) {
            int width = old.glyph(from + 1, row).isEmpty() ? 2 : 1;
            if (!old.glyph(from, row).isEmpty() && at + width <= right) {
                grid.put(at, row, old.glyph(from, row), width, old.style(from, row));
            }
        }
    }

    private Area filling(Overlay.Place place) {
        int margin = grid.columns() >= ROOMY && height >= ROOMY ? 1 : 0;
        int width = grid.columns() - 4 * margin;
        int skipped = place == Overlay.Place.RIGHT ? width / 2 : 0;
        return new Area(
                2 * margin + skipped,
                margin,
                place == Overlay.Place.LEFT ? width / 2 : width - skipped,
                height - margin);
    }

    private Area fitted(Overlay overlay, int edge) {
        int count = overlay.rows().size();
        int wanted = 2 * edge + (overlay.place() == Overlay.Place.MENU ? Math.min(count, MENU_ROWS) : count);
        int cursorRow = Math.min(grid.cursorRow(), height);
        int under = height - cursorRow - 1;
        boolean below = wanted <= under || under >= cursorRow;
        int room = below ? under : cursorRow;
        boolean centred = overlay.place() == Overlay.Place.CENTER || room <= 2 * edge;
        int rows = Math.min(wanted, centred ? height : room);
        int width = Math.min(grid.columns(), widest(overlay, rows - 2 * edge) + 2 + 2 * edge);
        if (centred) {
            return new Area((grid.columns() - width) / 2, (height - rows) / 2, width, rows);
        }
        int left = Math.min(grid.cursorColumn() - overlay.columnsBack() - 1 - edge, grid.columns() - width);
        return new Area(Math.max(0, left), below ? cursorRow + 1 : cursorRow - rows, width, rows);
    }

    private int widest(Overlay overlay, int shown) {
        int count = overlay.rows().size();
        int first = count <= MOST_MEASURED ? 0 : firstShown(overlay, Math.max(1, shown));
        int end = count <= MOST_MEASURED ? count : Math.min(count, first + shown);
        int widest = overlay.title().isEmpty()
                ? 1
                : Labels.width(Labels.cells(overlay.title(), "normal", 0, grid.columns())) + 2;
        for (int row = first; row < end; row++) {
            widest = Math.max(widest, Labels.width(cells(overlay.rows().get(row), grid.columns())));
        }
        return widest;
    }

    /** The start of the page of rows that holds the chosen one. The last page is a full one. */
    private static int firstShown(Overlay overlay, int shown) {
        return Math.max(
                0, Math.min(overlay.chosen() / shown * shown, overlay.rows().size() - shown));
    }
}
