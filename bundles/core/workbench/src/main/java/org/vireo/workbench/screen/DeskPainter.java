package org.vireo.workbench.screen;

import java.util.function.BiConsumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Grid;
import org.vireo.api.window.Area;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.workbench.windows.FillChars;

/** Draws overlapping windows. */
record DeskPainter(Grid grid, Faces faces) {

    /** Each window is painted on a sheet of its own, so that it can neither spill over nor show what is behind. */
    void paint(Desk desk, Windows windows, BiConsumer<Grid, Window> paintText) {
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
                (window.equals(windows.current()) ? Border.DOUBLE : Border.SINGLE)
                        .paint(new Canvas(grid, faces, "windowborder"), desk.frameOf(window), number, name);
            }
        }
    }

    private static void markEnd(Grid sheet, Window window, String mark) {
        Area area = window.area();
        int last = area.top() + area.height() - 1;
        if (area.height() > 0
                && last < sheet.rows()
                && sheet.glyph(area.left(), last).equals(FillChars.of(window).get("eob"))) {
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
}
