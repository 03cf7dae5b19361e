package org.vireo.vi.core;

import org.vireo.api.buffer.Shape;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;

/**
 * How much a selection covers, so that as much can be selected elsewhere.
 *
 * @param extraLines the lines after its first
 * @param columns its width; for characters on several lines, the column that it ends in
 */
public record SelectionSize(Shape shape, long extraLines, long columns) {
    public static SelectionSize of(Vi vi, Selection selection) {
        Text text = vi.text();
        long first = Math.min(selection.anchor(), vi.cursor());
        long last = Math.max(selection.anchor(), vi.cursor());
        long lines = Lines.between(text, first, last);
        if (selection.shape() == Shape.LINES || vi.window().goalColumn().orElse(0) == Window.LINE_END) {
            return new SelectionSize(selection.shape(), lines, Window.LINE_END);
        }
        if (selection.shape() == Shape.BLOCK) {
            Rectangle block = Rectangle.selectedIn(vi.window(), selection.anchor());
            return new SelectionSize(Shape.BLOCK, lines, block.right() - block.left());
        }
        return new SelectionSize(
                Shape.CHARACTERS,
                lines,
                vi.columns().lastOf(text, last) - (lines == 0 ? vi.columns().of(text, first) : 0));
    }

    /**
     * So many times as large: in lines if it has several, in columns if it has one, and in both for a block. The
     * columns count from where the cursor is shown, which on a tab is its end.
     */
    public SelectionSize times(Vi vi, long count) {
        boolean taller = shape != Shape.CHARACTERS || extraLines > 0;
        boolean wider = columns != Window.LINE_END && (shape == Shape.BLOCK || extraLines == 0);
        long lead = vi.text().byteAt(vi.cursor()) == '\t'
                ? vi.columns().lastOf(vi.text(), vi.cursor()) - vi.columns().of(vi.text(), vi.cursor())
                : 0;
        return new SelectionSize(
                shape, taller ? (extraLines + 1) * count - 1 : 0, wider ? lead + (columns + 1) * count - 1 : columns);
    }

    public void selectFromCursor(Vi vi) {
        long anchor = vi.cursor();
        if (shape == Shape.LINES) {
            long line = Lines.move(vi.text(), anchor, extraLines);
            vi.window().select(new Selection(shape, anchor));
            vi.moveTo(Math.min(
                    line + anchor - vi.text().lineStart(anchor), vi.text().lineEnd(line)));
            return;
        }
        boolean relative = columns != Window.LINE_END && (shape == Shape.BLOCK || extraLines == 0);
        // As in Vim, a block that is taken just after $ reaches the ends of its lines.
        boolean toEnds = shape == Shape.BLOCK && vi.window().goalColumn().orElse(0) == Window.LINE_END;
        long column = toEnds ? Window.LINE_END : relative ? vi.virtual().column() + columns : columns;
        vi.virtual().select(shape);
        vi.moveTo(vi.columns().offsetAt(vi.text(), Lines.move(vi.text(), anchor, extraLines), column));
        if (vi.virtual().isOn()) {
            vi.virtual().moveTo(vi.cursor(), column);
        }
        vi.window().setGoalColumn(column);
    }
}
