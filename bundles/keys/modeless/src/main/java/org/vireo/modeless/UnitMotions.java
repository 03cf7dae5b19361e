package org.vireo.modeless;

import org.vireo.api.display.RenderedRows;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Caret;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;

/** Where counted units lead from the cursor. */
record UnitMotions(CurrentWindow here) {
    /** How many lines stay on view from one page to the next. */
    private static final int OVERLAP = 2;

    long reach(Caret.Unit unit, long count) {
        if (unit == Caret.Unit.LINE || unit == Caret.Unit.PAGE) {
            return down(unit == Caret.Unit.LINE ? count : pageLines(count));
        }
        if (unit == Caret.Unit.EDGE) {
            return edge(count > 0);
        }
        long at = here.cursor();
        for (long left = Math.abs(count); left > 0 && (count > 0 ? at < here.last() : at > 0); left--) {
            here.editor().cancellation().checkIfSlow();
            at = step(unit, at, count > 0);
        }
        return Math.min(at, here.last());
    }

    /** The lines that so many pages hold. */
    long pageLines(long pages) {
        long most = Integer.MAX_VALUE;
        return Math.max(-most, Math.min(pages, most))
                * Math.max(1, here.window().area().height() - OVERLAP);
    }

    /** The column that up and down aim for. */
    long goal() {
        Viewport view = here.window().viewport();
        long cursor = here.cursor();
        return here.window()
                .goalColumn()
                .orElseGet(() -> view.isRendered()
                        ? view.withLayout((layout, text) -> new RenderedRows(layout, text).columnOf(cursor))
                        : here.columns().of(here.text(), cursor));
    }

    private long down(long lines) {
        Viewport view = here.window().viewport();
        long cursor = here.cursor();
        long goal = goal();
        if (view.isRendered()) {
            return view.withLayout((layout, text) -> {
                RenderedRows rows = new RenderedRows(layout, text);
                return rows.at(rows.away(rows.showing(cursor), lines), goal).orElse(cursor);
            });
        }
        return here.columns().offsetAt(here.text(), Lines.move(here.text(), cursor, lines), goal);
    }

    private long edge(boolean end) {
        Viewport view = here.window().viewport();
        long cursor = here.cursor();
        Text text = here.text();
        if (!view.isRendered()) {
            return end ? text.lineEnd(cursor) : text.lineStart(cursor);
        }
        long edge = view.withLayout((layout, laidOut) -> {
            RenderedRows rows = new RenderedRows(layout, laidOut);
            return rows.at(rows.showing(cursor), end ? Window.LINE_END : 0).orElse(cursor);
        });
        return end && !view.showsBytes() && text.byteAt(edge) != '\n' ? Chars.next(text, edge) : edge;
    }

    private long step(Caret.Unit unit, long at, boolean forward) {
        Text text = here.text();
        if (unit == Caret.Unit.CHARACTER) {
            return visible(
                    here.window().viewport().showsBytes()
                            ? at + (forward ? 1 : -1)
                            : forward ? Chars.next(text, at) : Chars.previous(text, at),
                    at);
        }
        Boundaries boundaries = here.editor().get(Boundaries.class).under(here.settings());
        if (unit == Caret.Unit.WORD) {
            return forward ? boundaries.nextWord(text, at, false) : boundaries.previousWord(text, at, false);
        }
        // To the break beyond the next line that is none.
        boolean passedText = !Lines.isEmpty(text, at) && (forward || text.lineStart(at) < at);
        for (long line = text.lineStart(at); forward ? !Lines.isLast(text, line) : line > 0; ) {
            here.editor().cancellation().checkIfSlow();
            line = forward ? Lines.next(text, line) : Lines.previous(text, line);
            if (passedText && boundaries.isParagraphBreak(text, line, here.settings())) {
                return line;
            }
            passedText |= !Lines.isEmpty(text, line);
        }
        return forward ? here.last() : 0;
    }

    /** On a formatted page, markup is stepped over. */
    private long visible(long target, long origin) {
        Viewport view = here.window().viewport();
        return view.isRendered() && !view.showsBytes()
                ? view.withLayout((layout, text) -> new RenderedRows(layout, text).visibleNear(target, origin))
                : target;
    }
}
