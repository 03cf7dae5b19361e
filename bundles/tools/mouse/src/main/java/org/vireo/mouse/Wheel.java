package org.vireo.mouse;

import java.util.List;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Pointer;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;

/** Scrolls a window, and brings its cursor along if that would be left behind. */
record Wheel(Window window) {
    void scroll(long lines) {
        window.viewport().scroll(lines);
        keepCursorOnView();
    }

    void scrollTo(int share) {
        Text text = window.buffer().text();
        long offset = (long) Math.ceil((double) text.length() * Math.max(0, share) / Pointer.WHOLE);
        window.viewport().place(Math.max(0, Math.min(offset, text.length() - 1)), Viewport.Place.TOP);
        keepCursorOnView();
    }

    /** It goes no further than leaves some of the cursor's line on view, since the window would only come back. */
    void scrollSideways(long columns) {
        Viewport viewport = window.viewport();
        if (window.settings().get(OptionKeys.WRAP) || viewport.isRendered()) {
            return;
        }
        Text text = window.buffer().text();
        long cursor = window.cursor();
        long left = Math.max(
                0,
                Math.min(
                        viewport.leftColumn() + columns,
                        columns().of(text, Lines.onCharacter(text, text.lineEnd(cursor)))));
        long right = left + window.area().width() - viewport.gutter() - 1;
        long column = columns().of(text, cursor);
        viewport.setLeftColumn(left);
        if (column < left || column > right) {
            window.moveTo(columns().offsetAt(text, cursor, column < left ? left : right));
        }
    }

    private void keepCursorOnView() {
        if (window.viewport().isRendered()) {
            keepAmongRows();
            return;
        }
        Text text = window.buffer().text();
        List<Long> lines = window.viewport().lines();
        int margin = margin(lines.size());
        long first = lines.get(lines.get(0) == 0 ? 0 : margin);
        long last = lines.get(lines.size() - 1 - (Lines.isLast(text, lines.get(lines.size() - 1)) ? 0 : margin));
        long line = text.lineStart(window.cursor());
        if (line < first || line > last) {
            long goal = window.goalColumn().orElseGet(() -> columns().of(text, window.cursor()));
            window.moveTo(columns().offsetAt(text, line < first ? first : last, goal));
            window.setGoalColumn(goal);
        }
    }

    private void keepAmongRows() {
        Viewport viewport = window.viewport();
        List<Row> rows = viewport.rows();
        if (rows.isEmpty()) {
            return;
        }
        int first = rows.get(0).start() == 0 ? 0 : margin(rows.size());
        int last = rows.size() - 1 - margin(rows.size());
        long place = viewport.rowAt(window.cursor()).start();
        int step = place < rows.get(first).start() ? 1 : place > rows.get(last).start() ? -1 : 0;
        // An empty row cannot hold the cursor, so the next one inward is tried.
        for (int row = step > 0 ? first : last; step != 0 && row >= first && row <= last; row += step) {
            long offset = viewport.offsetAt(0, row);
            if (viewport.rowAt(offset).start() == rows.get(row).start()) {
                window.moveTo(offset);
                return;
            }
        }
    }

    private int margin(int shown) {
        return (int) Math.min(window.settings().get(OptionKeys.SCROLLOFF), (shown - 1) / 2);
    }

    private Columns columns() {
        return new Columns(window.settings().get(OptionKeys.TABSTOP));
    }
}
