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
record SelectedText(CurrentWindow here, Selection selection) {
    static SelectedText in(CurrentWindow here) {
        return new SelectedText(
                here, here.window().selection().orElseThrow(() -> new EditorException("Nothing is selected")));
    }

    Span span() {
        Text text = here.buffer().text();
        long from = Math.min(anchor(), here.cursor());
        long to = Math.max(anchor(), here.cursor());
        if (selection.shape() != Shape.CHARACTERS) {
            return new Span(text.lineStart(from), Lines.next(text, to));
        }
        return new Span(from, selection.exclusive() ? to : Math.min(Chars.next(text, to), text.length()));
    }

    Clip copy() {
        Text text = here.buffer().text();
        return selection.shape() == Shape.BLOCK
                ? block().clip(text, here.editor().get(Buffers.class).newText())
                : new Clip(text.slice(span().from(), span().to()), selection.shape(), 0);
    }

    void delete() {
        if (selection.shape() == Shape.BLOCK) {
            Rectangle block = block();
            block.fill(here.buffer(), width -> "");
            here.moveTo(here.columns().offsetAt(here.text(), block.lines().from(), block.left()));
        } else {
            here.replace(span().from(), span().to(), Text.EMPTY);
        }
        here.window().select(null);
    }

    private Rectangle block() {
        return Rectangle.between(here.buffer().text(), here.columns(), anchor(), here.cursor());
    }

    /** The text may have shrunk since it was dropped. */
    private long anchor() {
        return Math.min(selection.anchor(), here.last());
    }
}
