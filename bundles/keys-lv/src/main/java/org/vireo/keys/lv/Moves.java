package org.vireo.keys.lv;

import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Caret;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The ways to move the cursor. A marked block follows it. */
record Moves(Editor editor) {
    /** What a key that moves does in both emulations, if it is one. */
    Optional<Runnable> of(int key) {
        return Optional.ofNullable(
                switch (key) {
                    case Keys.LEFT -> () -> arrow(key, Caret.Unit.CHARACTER, -1);
                    case Keys.RIGHT -> () -> arrow(key, Caret.Unit.CHARACTER, 1);
                    case Keys.UP -> () -> arrow(key, Caret.Unit.LINE, -1);
                    case Keys.DOWN -> () -> arrow(key, Caret.Unit.LINE, 1);
                    case Keys.PAGE_UP -> () -> by(Caret.Unit.PAGE, -1);
                    case Keys.PAGE_DOWN -> () -> by(Caret.Unit.PAGE, 1);
                    case 'N' & 0x1f -> () -> forDisplayMode('\t');
                    case 'P' & 0x1f -> () -> forDisplayMode(Keys.BACK_TAB);
                    case ']' & 0x1f -> () -> forDisplayMode(key);
                    case 'T' & 0x1f -> () -> editor.get(Ex.class).run("pop");
                    default -> null;
                });
    }

    void by(Caret.Unit unit, long count) {
        editor.get(Caret.class).move(unit, count);
    }

    void toLineEdge(boolean end) {
        by(Caret.Unit.EDGE, end ? 1 : -1);
    }

    void toWindowEdge(boolean end) {
        List<Long> lines = window().viewport().lines();
        to(lines.get(end ? lines.size() - 1 : 0));
        toLineEdge(end);
    }

    void toBufferEdge(boolean end) {
        jump(end ? text().length() : 0);
    }

    /** Counts from 1. Beyond the last line it goes to that. */
    void toLine(long number) {
        jump(Math.min(text().startOfLine(number), Lines.last(text())));
    }

    /** Counts characters from 1, so that a tab is one. */
    void toPosition(long number) {
        Text text = text();
        long at = text.lineStart(window().cursor());
        for (long left = number - 1; left > 0 && text.byteAt(at) != '\n'; left--) {
            editor.cancellation().checkIfSlow();
            at = Chars.next(text, at);
        }
        to(at);
    }

    void setMark(char name, String called) {
        window().buffer().marks().set(name, window().cursor());
        editor.get(Messages.class).info(called + " is set");
    }

    void toMark(char name, String called) {
        jump(window().buffer().marks().get(name).orElseThrow(() -> new EditorException(called + " is not set")));
    }

    void to(long offset) {
        window().moveTo(Math.max(0, Math.min(offset, text().length() - 1)));
    }

    /** Gives a key of vi's to the display mode: for a link of a formatted page, or the other pane of hex. */
    void forDisplayMode(int key) {
        if (!window().viewport().runKey(key, 0)) {
            throw new EditorException("That key does nothing in this display mode");
        }
    }

    private void arrow(int key, Caret.Unit unit, long count) {
        if (!window().viewport().runKey(key, 0)) {
            by(unit, count);
        }
    }

    private void jump(long offset) {
        window().noteJump();
        to(offset);
        window().settleJump();
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }

    private Text text() {
        return window().buffer().text();
    }
}
