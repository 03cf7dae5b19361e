package org.vireo.keys.tvx;

import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Lines;
import org.vireo.api.window.Viewport;

/** Moves the cursor. A move goes as far as it can, and fails only if that is nowhere: so loops end. */
record CursorCommands(Tvx tvx) {
    void by(Caret.Unit unit, long count) {
        if (count != 0 && !tvx.cursor.caret().move(unit, count)) {
            throw tvx.cursor.atLimit(count);
        }
    }

    void overWords(long count) {
        long from = tvx.cursor.at();
        by(Caret.Unit.WORD, count);
        tvx.cursor.leave(new LastThing(tvx.cursor.between(from), false, false));
    }

    void byLines(long count) {
        Cursor cursor = tvx.cursor;
        long line = Lines.move(cursor.text(), cursor.at(), count);
        if (count != 0 && line == cursor.lineStart()) {
            throw cursor.atLimit(count);
        }
        cursor.moveTo(line);
    }

    /** Only a formatted page has links. */
    void followLink() {
        Viewport viewport = tvx.cursor.window().viewport();
        if (viewport.showsBytes() || !viewport.runKey(Keys.control(']'), 0)) {
            throw new EditorException("No link here");
        }
    }

    /** Goes to the line with a number; without one, to the last. */
    void toLine(Count number) {
        Caret caret = tvx.cursor.caret();
        caret.moveTo(caret.startOfLine(number.given() ? number.value() : Long.MAX_VALUE));
    }
}
