package org.vireo.keys.tvx;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** The lines that are set aside, to be put elsewhere. */
final class SaveBuffer {
    private final Tvx tvx;

    Text lines = Text.EMPTY;

    SaveBuffer(Tvx tvx) {
        this.tvx = tvx;
    }

    /** Saves lines and goes past them. Saves in a row add up, as does the last thing. A count of 0 empties it. */
    void save(long count, boolean append) {
        if (count == 0) {
            lines = Text.EMPTY;
            return;
        }
        Cursor cursor = tvx.cursor;
        LastThing trail = cursor.trail();
        boolean inRow = trail.saving() && !trail.thing().isEmpty() && count > 0;
        if (inRow && trail.pastEnd()) {
            throw new EditorException("Can't save last line twice!");
        }
        Span span = cursor.lines(count);
        Text text = cursor.text();
        keep(text.slice(span.from(), span.to()), append || inRow, false);
        cursor.moveTo(span.to());
        Span thing = new Span(inRow ? trail.thing().from() : span.from(), span.to());
        cursor.leave(new LastThing(thing, true, span.to() == text.length()));
    }

    void keep(Text more, boolean add, boolean inFront) {
        lines = !add
                ? more
                : tvx.get(Buffers.class)
                        .newText()
                        .append(inFront ? more : lines)
                        .append(inFront ? lines : more)
                        .build();
    }

    void putAt(long offset) {
        tvx.cursor.put(offset, require());
    }

    Text require() {
        if (lines.isEmpty()) {
            throw new EditorException("Save buffer empty!");
        }
        return lines;
    }
}
