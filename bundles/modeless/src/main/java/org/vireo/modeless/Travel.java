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
record Travel(Place place) {
    /** How many lines stay on view from one page to the next. */
    private static final int OVERLAP = 2;

    long reach(Caret.Unit unit, long count) {
        if (unit == Caret.Unit.LINE || unit == Caret.Unit.PAGE) {
            return down(unit == Caret.Unit.LINE ? count : pageLines(count));
        }
        if (unit == Caret.Unit.EDGE) {
            return edge(count > 0);
        }
        long at = place.cursor();
        for (long left = Math.abs(count); left > 0 && (count > 0 ? at < place.last() : at > 0); left--) {
            place.editor().cancellation().checkIfSlow();
            at = step(unit, at, count > 0);
        }
        return Math.min(at, place.last());
    }

    /** The lines that so many pages hold. */
    long pageLines(long pages) {
        long most = Integer.MAX_VALUE;
        return Math.max(-most, Math.min(pages, most))
                * Math.max(1, place.window().area().height() - OVERLAP);
    }

    /** The column that up and down aim for. */
    long goal() {
        Viewport view = place.window().viewport();
        long cursor = place.cursor();
        return place.window()
                .goalColumn()
                .orElseGet(() -> view.isRendered()
                        ? view.withLayout((layout, text) -> new RenderedRows(layout, text).columnOf(cursor))
                        : place.columns().of(place.text(), cursor));
    }

    private long down(long lines) {
        Viewport view = place.window().viewport();
        long cursor = place.cursor();
        long goal = goal();
        if (view.isRendered()) {
            return view.withLayout((layout, text) -> {
                RenderedRows rows = new RenderedRows(layout, text);
                return rows.at(rows.away(rows.showing(cursor), lines), goal).orElse(cursor);
            });
        }
        return place.columns().offsetAt(place.text(), Lines.move(place.text(), cursor, lines), goal);
    }

    private long edge(boolean end) {
        Viewport view = place.window().viewport();
        long cursor = place.cursor();
        Text text = place.text();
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
        Text text = place.text();
        if (unit == Caret.Unit.CHARACTER) {
            return visible(
                    place.window().viewport().showsBytes()
                            ? at + (forward ? 1 : -1)
                            : forward ? Chars.next(text, at) : Chars.previous(text, at),
                    at);
        }
        Boundaries boundaries = place.editor().get(Boundaries.class).under(place.settings());
        if (unit == Caret.Unit.WORD) {
            return forward ? boundaries.nextWord(text, at, false) : boundaries.previousWord(text, at, false);
        }
        // To the break beyond the next line that is none.
        boolean passedText = !Lines.isEmpty(text, at) && (forward || text.lineStart(at) < at);
        for (long line = text.lineStart(at); forward ? !Lines.isLast(text, line) : line > 0; ) {
            place.editor().cancellation().checkIfSlow();
            line = forward ? Lines.next(text, line) : Lines.previous(text, line);
            if (passedText && boundaries.isParagraphBreak(text, line, place.settings())) {
                return line;
            }
            passedText |= !Lines.isEmpty(text, line);
        }
        return forward ? place.last() : 0;
    }

    /** On a formatted page, markup is stepped over. */
    private long visible(long target, long origin) {
        Viewport view = place.window().viewport();
        return view.isRendered() && !view.showsBytes()
                ? view.withLayout((layout, text) -> new RenderedRows(layout, text).visibleNear(target, origin))
                : target;
    }
}
