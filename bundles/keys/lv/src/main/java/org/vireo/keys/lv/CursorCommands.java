package org.vireo.keys.lv;

import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.Keys;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The commands that move the cursor. A marked block follows it. */
record CursorCommands(Editor editor) {
    /** What a key that moves does in both emulations, if it is one. */
    Optional<Runnable> of(int key) {
        return Optional.ofNullable(
                switch (key) {
                    case Keys.LEFT, Keys.RIGHT, Keys.UP, Keys.DOWN -> () -> arrow(key);
                    case Keys.PAGE_UP, Keys.PAGE_DOWN -> () -> caret().moveByKey(key);
                    case 'N' & 0x1f -> () -> forDisplayMode('\t');
                    case 'P' & 0x1f -> () -> forDisplayMode(Keys.BACK_TAB);
                    case ']' & 0x1f -> () -> forDisplayMode(key);
                    case 'T' & 0x1f -> () -> Commands.POP.run(editor);
                    default -> null;
                });
    }

    void by(Caret.Unit unit, long count) {
        caret().move(unit, count);
    }

    void toLineEdge(boolean end) {
        by(Caret.Unit.EDGE, end ? 1 : -1);
    }

    void toWindowEdge(boolean end) {
        List<Long> lines = window().viewport().lines();
        caret().moveTo(lines.get(end ? lines.size() - 1 : 0));
        toLineEdge(end);
    }

    void toBufferEdge(boolean end) {
        caret().jumpTo(end ? text().length() : 0);
    }

    /** Counts from 1. Beyond the last line it goes to that. */
    void toLine(long number) {
        caret().jumpTo(caret().startOfLine(number));
    }

    /** Counts characters from 1, so that a tab is one. */
    void toPosition(long number) {
        Text text = text();
        long at = text.lineStart(window().cursor());
        for (long left = number - 1; left > 0 && text.byteAt(at) != '\n'; left--) {
            editor.cancellation().checkIfSlow();
            at = Chars.next(text, at);
        }
        caret().moveTo(at);
    }

    void setMark(char name, String called) {
        window().buffer().marks().set(name, window().cursor());
        editor.get(Messages.class).info(called + " is set");
    }

    void toMark(char name, String called) {
        caret().jumpTo(window().buffer()
                .marks()
                .get(name)
                .orElseThrow(() -> new EditorException(called + " is not set")));
    }

    /** Gives a key of vi's to the display mode: for a link of a formatted page, or the other pane of hex. */
    void forDisplayMode(int key) {
        if (!window().viewport().runKey(key, 0)) {
            throw new EditorException("That key does nothing in this display mode");
        }
    }

    private void arrow(int key) {
        if (!window().viewport().runKey(key, 0)) {
            caret().moveByKey(key);
        }
    }

    private Caret caret() {
        return editor.get(Caret.class);
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }

    private Text text() {
        return window().buffer().text();
    }
}
