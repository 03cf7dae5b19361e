package org.vireo.mouse;

import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;

/**
 * Selects from where a button went down, by the unit that the number of clicks chose.
 *
 * @param between whether the cursor stands between characters, so that a selection leaves out the one after its end
 */
record Selector(Editor editor, Window window, long origin, Unit unit, boolean between) {
    /** What one, two, three and four clicks select by. */
    enum Unit {
        CHARACTER,
        WORD,
        LINE,
        BLOCK;

        static Unit of(int clicks) {
            return values()[Math.floorMod(clicks - 1, values().length)];
        }
    }

    void selectTo(long offset) {
        Text text = window.buffer().text();
        if (text.isEmpty()) {
            return;
        }
        long anchor = Math.min(origin, text.length() - 1);
        long end = offset;
        if (unit == Unit.WORD) {
            boolean forward = offset >= anchor;
            anchor = edgeOfWord(text, anchor, !forward);
            end = edgeOfWord(text, offset, forward);
        }
        Shape shape = unit == Unit.LINE ? Shape.LINES : unit == Unit.BLOCK ? Shape.BLOCK : Shape.CHARACTERS;
        boolean exclusive = between && shape == Shape.CHARACTERS;
        window.select(exclusive && anchor == end ? null : new Selection(shape, anchor, exclusive));
        window.moveTo(end);
    }

    private long edgeOfWord(Text text, long at, boolean later) {
        if (text.byteAt(at) == '\n') {
            return at;
        }
        Span word = editor.get(Boundaries.class).under(window.settings()).wordAround(text, at, false);
        return !later ? word.from() : between ? word.to() : Chars.previous(text, word.to());
    }
}
