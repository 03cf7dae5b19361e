package org.vireo.modeless;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;

/** What a window's selection takes in. */
record Marked(Place place, Selection selection) {
    static Marked in(Place place) {
        return new Marked(
                place, place.window().selection().orElseThrow(() -> new EditorException("Nothing is selected")));
    }

    Span span() {
        Text text = place.buffer().text();
        long from = Math.min(anchor(), place.cursor());
        long to = Math.max(anchor(), place.cursor());
        if (selection.shape() != Shape.CHARACTERS) {
            return new Span(text.lineStart(from), Lines.next(text, to));
        }
        return new Span(from, selection.exclusive() ? to : Math.min(Chars.next(text, to), text.length()));
    }

    Clip copy() {
        Text text = place.buffer().text();
        return selection.shape() == Shape.BLOCK
                ? block().clip(text, place.editor().get(Buffers.class).newText())
                : new Clip(text.slice(span().from(), span().to()), selection.shape(), 0);
    }

    void delete() {
        if (selection.shape() == Shape.BLOCK) {
            Rectangle block = block();
            block.fill(place.buffer(), width -> "");
            place.moveTo(place.columns().offsetAt(place.text(), block.lines().from(), block.left()));
        } else {
            place.replace(span().from(), span().to(), Text.EMPTY);
        }
        place.window().select(null);
    }

    private Rectangle block() {
        return Rectangle.between(place.buffer().text(), place.columns(), anchor(), place.cursor());
    }

    /** The text may have shrunk since it was dropped. */
    private long anchor() {
        return Math.min(selection.anchor(), place.last());
    }
}
