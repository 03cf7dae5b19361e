package org.vireo.modeless.easy;

import java.util.Optional;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The keys that move the cursor. With Shift, they select. */
record SelectingKeys(Editor editor) {
    /** Returns whether the key is one of them. */
    boolean run(int key) {
        if (key < Keys.UP || key >= Keys.PASTE || (key & ~(Keys.SHIFT | Keys.CONTROL)) > Keys.PAGE_DOWN) {
            return false;
        }
        Window window = editor.get(Windows.class).current();
        Caret caret = editor.get(Caret.class);
        Optional<Span> selected = caret.selected();
        if ((key & Keys.SHIFT) == 0) {
            window.select(null);
            if (selected.isPresent() && (key == Keys.LEFT || key == Keys.RIGHT)) {
                caret.moveTo(
                        key == Keys.LEFT
                                ? selected.get().from()
                                : selected.get().to());
                return true;
            }
        } else if (selected.isEmpty()) {
            window.select(new Selection(Shape.CHARACTERS, window.cursor(), true));
        }
        switch (key & ~Keys.SHIFT) {
            case Keys.HOME -> caret.moveTo(home(window));
            case Keys.END -> caret.moveTo(caret.reach(Caret.Unit.EDGE, 1));
            case Keys.HOME | Keys.CONTROL -> caret.moveTo(0);
            case Keys.END | Keys.CONTROL -> caret.moveTo(Long.MAX_VALUE);
            default -> caret.moveByKey(key & ~Keys.SHIFT);
        }
        return true;
    }

    /** The indent's end and, from there, the margin. */
    private long home(Window window) {
        long margin = editor.get(Caret.class).reach(Caret.Unit.EDGE, -1);
        long indented = Chars.skipBlanks(window.buffer().text(), margin);
        return window.cursor() == indented ? margin : indented;
    }
}
