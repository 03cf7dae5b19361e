package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.display.Cell;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Grid;
import org.vireo.api.window.Area;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Draws what lies over other things: overlapping windows, and the list to choose from. */
record Boxes(Grid grid, Faces faces) {
    /** The corners in reading order, then the level and the upright line. */
    private static final String SINGLE = "┌┐└┘─│";

    private static final String DOUBLE = "╔╗╚╝═║";

    /** Each window is painted on a sheet of its own, so that it can neither spill over nor show what is behind. */
    void paintDesk(Desk desk, Windows windows, BiConsumer<Grid, Window> paintText) {
        Canvas ground = new Canvas(grid, faces, "desk");
        ground.clear(desk.room());
        for (Window window : desk.stack()) {
            Grid sheet = new Grid(grid.columns(), grid.rows());
            paintText.accept(sheet, window);
            markEnd(sheet, window, desk.look().endMark());
            copy(sheet, window.area());
            grid.placeCursor(sheet.cursorColumn(), sheet.cursorRow());
            if (desk.look().borders()) {
                Buffer buffer = window.buffer();
                String name = buffer.name() + (buffer.isModified() ? " [+]" : "");
                String number = (windows.visible().indexOf(window) + 1) + " ";
                border(desk.frameOf(window), window.equals(windows.current()) ? DOUBLE : SINGLE, number, name);
            }
        }
    }

    /** Slips text in at the cursor. What it pushes past the column {@code right} is not shown. */
    void paintGhost(String text, int right) {
        Grid old = grid.copy();
        int row = grid.cursorRow();
        int from = grid.cursorColumn();
        int at = from;
        for (Cell cell : Label.cells(text, "nontext")) {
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

    /** Shows the page of the items that holds the chosen one, in the middle of the top so many rows. */
    void paintList(String title, List<String> items, int chosen, int rows) {
        int height = Math.max(1, Math.min(items.size(), rows - 4));
        int first = Math.max(0, chosen) / height * height;
        List<List<Cell>> shown = new ArrayList<>();
        int widest = Label.width(Label.cells(title, "normal")) + 4;
        for (int index = first; index < first + height; index++) {
            String item = index < items.size() ? items.get(index) : "";
            shown.add(Label.cells(" " + item + " ", index == chosen ? "selection" : "normal"));
            widest = Math.max(widest, Label.width(shown.get(index - first)));
        }
        int width = Math.max(1, Math.min(Math.max(widest, grid.columns() / 2), grid.columns() - 2));
        int left = (grid.columns() - width) / 2;
        int top = Math.max(1, (rows - height) / 2);
        Canvas canvas = new Canvas(grid, faces, "normal");
        for (int row = 0; row < height; row++) {
            String fill = first + row == chosen ? "selection" : "normal";
            canvas.draw(new Area(left, top + row, width, 1), shown.get(row), fill);
        }
        border(new Area(left - 1, top - 1, width + 2, height + 2), DOUBLE, "", title);
        grid.placeCursor(left, top + Math.max(0, chosen - first));
    }

    private static void markEnd(Grid sheet, Window window, String mark) {
        Area area = window.area();
        int last = area.top() + area.height() - 1;
        if (area.height() > 0
                && last < sheet.rows()
                && sheet.glyph(area.left(), last).equals("~")) {
            for (int row = area.top() + window.viewport().rows().size(); row <= last; row++) {
                sheet.put(area.left(), row, mark, 1, sheet.style(area.left(), row));
            }
        }
    }

    private void copy(Grid sheet, Area area) {
        for (int row = area.top(); row < Math.min(grid.rows(), area.top() + area.height()); row++) {
            for (int column = area.left(); column < area.left() + area.width(); column++) {
                String glyph = sheet.glyph(column, row);
                if (!glyph.isEmpty()) {
                    int width = sheet.glyph(column + 1, row).isEmpty() ? 2 : 1;
                    grid.put(column, row, glyph, width, sheet.style(column, row));
                }
            }
        }
    }

    /** A name that is too long keeps its end. */
    private void border(Area frame, String lines, String number, String name) {
        Canvas canvas = new Canvas(grid, faces, "windowborder");
        int right = frame.left() + frame.width() - 1;
        int bottom = frame.top() + frame.height() - 1;
        for (int row = frame.top(); row <= bottom; row++) {
            boolean level = row == frame.top() || row == bottom;
            for (int column = frame.left(); column <= right; column++) {
                boolean upright = column == frame.left() || column == right;
                int corner = (row == bottom ? 2 : 0) + (column == right ? 1 : 0);
                int index = level && upright ? corner : level ? 4 : 5;
                if (level || upright) {
                    canvas.put(column, row, lines.substring(index, index + 1), "normal");
                }
            }
        }
        int room = Math.max(0, frame.width() - 4);
        int most = Math.max(1, room - number.length() - 2);
        String shown = name.length() <= most ? name : "…" + name.substring(name.length() - most + 1);
        List<Cell> title = Label.cells(" " + number + shown + " ", "normal");
        canvas.draw(new Area(frame.left() + 2, frame.top(), Math.min(room, Label.width(title)), 1), title, "normal");
    }
}
