package org.vireo.keys.tvx;

import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Caret;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The current window's cursor, the places around it, and the trail of the last command. */
final class Cursor {
    private final Editor editor;
    private LastThing inherited = LastThing.NONE;
    private LastThing left = LastThing.NONE;

    /** A trail holds only while the text and the cursor are as they were. */
    private Text leftIn = Text.EMPTY;

    private long leftAt;

    Cursor(Editor editor) {
        this.editor = editor;
    }

    Window window() {
        return editor.get(Windows.class).current();
    }

    Caret caret() {
        return editor.get(Caret.class);
    }

    Buffer buffer() {
        return window().buffer();
    }

    Text text() {
        return buffer().text();
    }

    long at() {
        return Math.min(window().cursor(), end());
    }

    /** The last newline, which the cursor never passes. */
    long end() {
        return Math.max(0, text().length() - 1);
    }

    long lineStart() {
        return text().lineStart(at());
    }

    long lineEnd() {
        return text().lineEnd(at());
    }

    long nextLine() {
        return Lines.next(text(), at());
    }

    long nextInLine() {
        return text().byteAt(at()) == '\n' ? at() : Chars.next(text(), at());
    }

    /** An offset, or the place after the last line if that is where the last command went. */
    long orPastEnd(long offset) {
        return inherited.pastEnd() ? text().length() : offset;
    }

    void moveTo(long offset) {
        caret().moveTo(offset);
    }

    /** So many whole lines from this one on or, if negative, before it. There must be one. */
    Span lines(long count) {
        Text text = text();
        long start = lineStart();
        Span lines = count <= 0
                ? new Span(Lines.move(text, start, count), start)
                : new Span(start, Lines.next(text, Lines.move(text, start, count - 1)));
        if (lines.isEmpty()) {
            throw atLimit(count);
        }
        return lines;
    }

    Span between(long other) {
        return new Span(Math.min(at(), other), Math.max(at(), other));
    }

    /** Inserts text and goes past it. It becomes the last thing. */
    void put(long at, Text text) {
        buffer().insert(at, text);
        long end = at + text.length();
        moveTo(end);
        leave(new LastThing(new Span(at, end), false, end == text().length()));
    }

    EditorException atLimit(long direction) {
        return new EditorException(
                text().isEmpty() ? "Buffer empty" : direction < 0 ? "Beginning of buffer" : "End of buffer");
    }

    void startCommand() {
        inherited = pending();
        left = LastThing.NONE;
    }

    /** What the command before this one left. */
    LastThing trail() {
        return inherited;
    }

    /** What the next command would get. */
    LastThing pending() {
        return leftIn.equals(text()) && leftAt == at() ? left : LastThing.NONE;
    }

    void leave(LastThing trail) {
        left = trail;
        leftIn = text();
        leftAt = at();
    }

    void keepTrail() {
        leave(inherited);
    }
}
