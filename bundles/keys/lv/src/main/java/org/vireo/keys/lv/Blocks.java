package org.vireo.keys.lv;

import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Caret;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The marked block, which is the window's selection, and the clipboard, which is the unnamed register. */
record Blocks(Editor editor) {
    boolean isMarked() {
        return window().selection().isPresent();
    }

    void begin() {
        window().select(new Selection(Shape.CHARACTERS, window().cursor(), true));
    }

    void end() {
        window().select(null);
    }

    Span span() {
        return caret().selected().orElseThrow(() -> new EditorException("No block is marked"));
    }

    /** Copies the block, or else the cursor's line. Nothing at all leaves the clipboard as it is. */
    void copy() {
        Span line = line();
        Clip clip = isMarked()
                ? caret().copy()
                : Clip.lines(window().buffer().text().slice(line.from(), line.to()));
        end();
        if (!clip.text().isEmpty()) {
            editor.get(Registers.class).yanked(Registers.UNNAMED, clip);
            editor.get(Messages.class).info("Copied to the clipboard");
        }
    }

    /** Deletes the block, or else the cursor's line, into the clipboard. */
    void cut() {
        Clip clip = isMarked() ? caret().cut() : Clip.lines(deleteLine());
        if (!clip.text().isEmpty()) {
            editor.get(Registers.class).deleted(Registers.UNNAMED, clip, false);
        }
    }

    void clear() {
        caret().cut();
    }

    Text deleteLine() {
        Buffer buffer = window().buffer();
        Span line = line();
        Text deleted = buffer.text().slice(line.from(), line.to());
        end();
        if (!line.isEmpty()) {
            buffer.delete(line.from(), line.to());
            window().moveTo(Math.min(line.from(), Lines.last(buffer.text())));
        }
        return deleted;
    }

    void paste() {
        Clip clip = editor.get(Registers.class)
                .get(Registers.UNNAMED)
                .orElseThrow(() -> new EditorException("The clipboard is empty"));
        end();
        if (clip.shape() == Shape.BLOCK) {
            caret().paste(clip);
        } else {
            new TextCommands(editor).insert(clip.text());
        }
    }

    /** Puts a blank before each line of the block. */
    void indent(int blank) {
        changeLineStarts(false, Text.of(Character.toString(blank)));
    }

    /** Deletes the first character of each line of the block. */
    void trim() {
        changeLineStarts(true, Text.EMPTY);
    }

    /** The block stays marked, over the same text. */
    private void changeLineStarts(boolean dropFirst, Text prefix) {
        Span span = span();
        Window window = window();
        Selection selection = window.selection().orElseThrow();
        Text text = window.buffer().text();
        long anchor = selection.anchor();
        long cursor = window.cursor();
        long anchorShift = 0;
        long cursorShift = 0;
        try (Buffer.Batch batch = window.buffer().batch()) {
            long end = Math.min(text.length(), Math.max(span.to(), span.from() + 1));
            for (long line = text.lineStart(span.from()); line < end; line = Lines.next(text, line)) {
                editor.cancellation().check(line - span.from(), end - span.from());
                long dropped = dropFirst && text.byteAt(line) != '\n' ? Chars.next(text, line) - line : 0;
                if (dropped > 0 || !prefix.isEmpty()) {
                    batch.replace(line, line + dropped, prefix);
                }
                anchorShift += line < anchor ? prefix.length() - dropped : 0;
                cursorShift += line < cursor ? prefix.length() - dropped : 0;
            }
        }
        window.select(new Selection(selection.shape(), anchor + anchorShift, selection.exclusive()));
        window.moveTo(cursor + cursorShift);
    }

    private Span line() {
        Text text = window().buffer().text();
        return new Span(text.lineStart(window().cursor()), Lines.next(text, window().cursor()));
    }

    private Caret caret() {
        return editor.get(Caret.class);
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
