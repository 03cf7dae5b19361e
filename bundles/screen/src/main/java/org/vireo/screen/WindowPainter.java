package org.vireo.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Area;
import org.vireo.api.window.Window;

/** Draws one window's rows, with line numbers, highlights and the cursor. */
final class WindowPainter {
    private final Canvas canvas;
    private final Window window;
    private final Area area;
    private final Text text;
    private final View view;
    private final Highlights highlights;
    private final boolean highlighted;
    private final int gutter;
    private long lastNumber;

    WindowPainter(Editor editor, Canvas canvas, Window window, boolean typing, @Nullable Span spotlight) {
        this.canvas = canvas;
        this.window = window;
        area = window.area();
        text = window.buffer().text();
        view = View.of(window, typing);
        highlights = new Highlights(editor, window, spotlight);
        highlighted = !highlights.isEmpty();
        gutter = window.viewport().gutter();
    }

    void paint() {
        canvas.clear(area);
        for (int index = 0; index < area.height(); index++) {
            paint(index, area.top() + index);
        }
    }

    private void paint(int index, int y) {
        if (area.left() + area.width() < canvas.grid().columns()) {
            canvas.put(area.left() + area.width(), y, "|", "idlestatus");
        }
        if (index < view.rows().size()) {
            paintNumber(view.rows().get(index), y);
            paintRow(view.rows().get(index), y);
        } else {
            canvas.put(area.left(), y, "~", "nontext");
        }
    }

    void placeCursor() {
        long column = Math.min(gutter + Math.max(0, view.cursorColumn() - view.shift()), area.width() - 1);
        canvas.grid().placeCursor(area.left() + (int) column, area.top() + Math.max(0, view.cursorRow()));
    }

    /** A rendered row has the number of the first source line that it shows, unless the row before had that. */
    private void paintNumber(View.Shown shown, int y) {
        long first = shown.source().from();
        if (gutter == 0 || (view.rendered() ? shown.source().isEmpty() : text.byteAt(first - 1) != '\n')) {
            return;
        }
        long line = text.lineOf(first);
        if (line != lastNumber) {
            String number = line + " ";
            canvas.draw(
                    new Area(area.left(), y, gutter, 1),
                    Label.cells(" ".repeat(Math.max(0, gutter - number.length())) + number, "lnum"),
                    "lnum");
        }
        lastNumber = line;
    }

    private void paintRow(View.Shown shown, int y) {
        Row row = shown.row();
        List<Cell> cells = row.cells();
        @Nullable String @Nullable [] faces = highlighted ? highlights.of(shown) : null;
        int left = area.left() + gutter;
        int right = area.left() + area.width();
        long x = left - view.shift();
        for (int index = 0; index < cells.size(); index++) {
            Cell cell = cells.get(index);
            if (x + cell.width() > right) {
                return;
            }
            if (x >= left) {
                canvas.put((int) x, y, cell, faces == null ? null : faces[index]);
            }
            x += cell.width();
        }
        boolean showsNewline = highlighted
                && x < right
                && row.endsLine()
                && !view.rendered()
                && window.viewport().leftColumn() == 0;
        if (showsNewline && highlights.selected(row.start()).contains(row.next() - 1)) {
            canvas.put((int) x, y, " ", "selection");
        }
    }
}
