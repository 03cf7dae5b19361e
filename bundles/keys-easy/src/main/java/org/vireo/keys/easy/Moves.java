package org.vireo.keys.easy;

import java.util.Optional;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The keys that move the cursor. With Shift, they select. */
record Moves(Editor editor) {
    /** Returns whether the key is one of them. */
    boolean run(int key) {
        if (key < Keys.UP || key >= Keys.PASTE || (key & ~(Keys.SHIFT | Keys.CONTROL)) > Keys.PAGE_DOWN) {
            return false;
        }
        Window window = editor.get(Windows.class).current();
        Optional<Span> selected = editor.get(Caret.class).selected();
        if ((key & Keys.SHIFT) == 0) {
            window.select(null);
            if (selected.isPresent() && (key == Keys.LEFT || key == Keys.RIGHT)) {
                long last = Math.max(0, window.buffer().text().length() - 1);
                window.moveTo(Math.min(
                        last,
                        key == Keys.LEFT
                                ? selected.get().from()
                                : selected.get().to()));
                return true;
            }
        } else if (selected.isEmpty()) {
            window.select(new Selection(Shape.CHARACTERS, window.cursor(), true));
        }
        move(window, key & ~(Keys.SHIFT | Keys.CONTROL), (key & Keys.CONTROL) != 0);
        return true;
    }

    /** The indent's end and, from there, the margin. */
    private long home(Window window) {
        long margin = editor.get(Caret.class).reach(Caret.Unit.EDGE, -1);
        long indented = Chars.skipBlanks(window.buffer().text(), margin);
        return window.cursor() == indented ? margin : indented;
    }

    private void move(Window window, int key, boolean far) {
        Caret caret = editor.get(Caret.class);
        Text text = window.buffer().text();
        switch (key) {
            case Keys.LEFT, Keys.RIGHT ->
                caret.move(far ? Caret.Unit.WORD : Caret.Unit.CHARACTER, key == Keys.LEFT ? -1 : 1);
            case Keys.UP, Keys.DOWN ->
                caret.move(far ? Caret.Unit.PARAGRAPH : Caret.Unit.LINE, key == Keys.UP ? -1 : 1);
            case Keys.HOME -> window.moveTo(far ? 0 : home(window));
            case Keys.END -> window.moveTo(far ? Math.max(0, text.length() - 1) : caret.reach(Caret.Unit.EDGE, 1));
            default -> caret.move(Caret.Unit.PAGE, key == Keys.PAGE_UP ? -1 : 1);
        }
    }
}
