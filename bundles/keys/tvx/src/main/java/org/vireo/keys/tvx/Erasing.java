package org.vireo.keys.tvx;

import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Caret;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Takes text out, and brings it back. To clear is to kill before typing: it may find nothing, and keeps a line. */
final class Erasing {
    private final Tvx tvx;

    /** The last line that was killed, with its newline, or the last part of one. */
    Text killed = Text.EMPTY;

    Erasing(Tvx tvx) {
        this.tvx = tvx;
    }

    void killCharacters(long count) {
        if (!clearCharacters(count) && count != 0) {
            throw tvx.cursor.atLimit(count);
        }
    }

    boolean clearCharacters(long count) {
        return !delete(tvx.cursor.between(tvx.cursor.caret().reach(Caret.Unit.CHARACTER, count)))
                .isEmpty();
    }

    void killTo(long offset) {
        Text part = delete(tvx.cursor.between(offset));
        killed = part.isEmpty() ? killed : part;
    }

    void killLines(long count) {
        if (count == 0) {
            return;
        }
        tvx.loops.requireLinesLeft();
        Span span = tvx.cursor.lines(count);
        Text lines = delete(span);
        killed = lines.slice(Lines.last(lines), lines.length());
        boolean cut = tvx.parameters.isCutting();
        if (cut) {
            tvx.saveBuffer.keep(
                    lines,
                    tvx.cursor.trail().saving() && tvx.cursor.trail().thing().isEmpty(),
                    count < 0);
        }
        tvx.cursor.leave(new LastThing(
                LastThing.NOTHING, cut, span.from() == tvx.cursor.text().length()));
    }

    void clearLines(long count) {
        if (!tvx.cursor.text().isEmpty()) {
            Span lines = tvx.cursor.lines(count);
            Text old = tvx.cursor.text().slice(lines.from(), lines.to());
            delete(new Span(lines.from(), lines.to() - 1));
            killed = old.slice(Lines.last(old), old.length());
        }
    }

    /** EMAX's ^K. */
    void killPartOrLines(Count count) {
        Cursor cursor = tvx.cursor;
        if (count.given() && count.value() != 0) {
            killLines(count.value());
        } else if (count.given()) {
            killTo(cursor.lineStart());
        } else if (cursor.at() == cursor.lineEnd()) {
            killCharacters(1);
        } else {
            killTo(cursor.lineEnd());
        }
    }

    void killLastThing() {
        Span thing = lastThing();
        delete(thing);
        tvx.cursor.leave(new LastThing(
                LastThing.NOTHING, false, thing.from() == tvx.cursor.text().length()));
    }

    void clearLastThing() {
        Span thing = lastThing();
        delete(new Span(thing.from(), Math.min(thing.to(), tvx.cursor.end())));
    }

    /** A whole line comes back above the cursor's, and a part at the cursor. */
    void unkill() {
        if (killed.isEmpty()) {
            throw new EditorException("Nothing has been killed");
        }
        Cursor cursor = tvx.cursor;
        boolean whole = killed.byteAt(killed.length() - 1) == '\n';
        cursor.put(whole ? cursor.orPastEnd(cursor.lineStart()) : cursor.at(), killed);
    }

    /** Undoes so many steps or, if negative, redoes them. */
    void undo(long count) {
        for (long left = Math.abs(count); left > 0; left--) {
            tvx.editor.cancellation().check();
            tvx.cursor.caret().undo(count > 0);
        }
    }

    private Span lastThing() {
        Span thing = tvx.cursor.trail().thing();
        if (thing.isEmpty()) {
            throw new EditorException("No last thing: find, skip, save or get something first");
        }
        return thing;
    }

    private Text delete(Span span) {
        Text old = tvx.cursor.text().slice(span.from(), span.to());
        if (!span.isEmpty()) {
            tvx.cursor.buffer().delete(span.from(), span.to());
        }
        tvx.cursor.moveTo(span.from());
        return old;
    }
}
