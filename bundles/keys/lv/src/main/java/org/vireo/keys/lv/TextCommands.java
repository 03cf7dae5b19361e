package org.vireo.keys.lv;

import java.util.Locale;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Changes at the cursor. Each ends the marking of a block. */
record TextCommands(Editor editor) {
    static boolean isText(int key) {
        return Keys.isPrintable(key) || key == '\t' || key == Keys.ENTER || key == '\n' || key == Keys.PASTE;
    }

    /** Types a key, and with {@code wholeWord} those that go on with its word, so that they are undone together. */
    void type(int key, boolean overtype, boolean wholeWord) {
        Caret caret = caret();
        if (overtype && (key == Keys.ENTER || key == '\n')) {
            Text text = window().buffer().text();
            boolean last = Lines.isLast(text, window().cursor());
            window().moveTo(text.lineEnd(window().cursor()) + (last ? 0 : 1));
            if (last) {
                caret.insert(Text.NEWLINE);
            }
        } else if (wholeWord) {
            caret.typeWord(key, overtype);
        } else {
            caret.type(key, overtype);
        }
    }

    /** The character before the cursor. */
    int lastCharacter() {
        Text text = window().buffer().text();
        return Chars.at(text, Chars.previous(text, window().cursor()));
    }

    /** Deletes the character after the cursor or, with -1, before it. */
    void erase(int direction) {
        Caret caret = caret();
        caret.eraseTo(caret.reach(Caret.Unit.CHARACTER, direction));
    }

    /** Lines that go into an empty buffer get no empty one after them. */
    void insert(Text text) {
        Buffer buffer = window().buffer();
        if (buffer.text().isEmpty() && !text.isEmpty() && !text.isSameAs(Text.NEWLINE)) {
            window().select(null);
            buffer.insert(0, text);
            window().moveTo(buffer.text().length() - 1);
        } else {
            caret().insert(text);
        }
    }

    /** Inserts the character with a code; in a binary file, the byte. */
    void insertCode(String hexadecimal) {
        String digits = hexadecimal.strip().replaceFirst("(?i)^(0x|u\\+)", "");
        int code = digits.matches("\\p{XDigit}{1,6}") ? Integer.parseInt(digits, 16) : -1;
        if (!Character.isValidCodePoint(code) || Character.getType(code) == Character.SURROGATE) {
            throw new EditorException("Not the hexadecimal code of a character: " + hexadecimal);
        }
        boolean bytes = window().viewport().showsBytes()
                || window().settings().get(OptionKeys.READEOL).equals("binary");
        caret().insert(bytes && code <= 0xff ? Text.of(new byte[] {(byte) code}) : Text.of(Character.toString(code)));
    }

    void showCode() {
        Text text = window().buffer().text();
        long at = window().cursor();
        int code = window().viewport().showsBytes() || Utf8.isRaw(Chars.at(text, at))
                ? text.byteAt(at)
                : Chars.at(text, at);
        editor.get(Messages.class).info(String.format(Locale.ROOT, "Hex %02X, decimal %d", code, code));
    }

    /** Leaves the cursor after the paragraph, so that doing it again takes the next. */
    void fillParagraph(boolean justify) {
        Buffer buffer = window().buffer();
        Span lines = paragraph();
        Text old = buffer.text().slice(lines.from(), lines.to());
        TextBuilder builder = editor.get(Buffers.class).newText();
        editor.get(LvSetup.class).preferences().margins.fill(old, justify, builder, editor.cancellation());
        Text filled = builder.build();
        if (!filled.isSameAs(old)) {
            buffer.replace(lines.from(), lines.to(), filled);
        }
        editor.get(Caret.class).moveTo(lines.from() + filled.length());
    }

    /** The cursor's paragraph or, from a blank line, the next. A macro or form feed that heads it is left out. */
    private Span paragraph() {
        Boundaries boundaries = editor.get(Boundaries.class);
        Settings settings = window().settings();
        Text text = window().buffer().text();
        for (long at = window().cursor(); at < text.length(); ) {
            long first = boundaries.paragraphEdge(text, at, false, settings, editor.cancellation());
            long from = boundaries.isParagraphBreak(text, first, settings) ? Lines.next(text, first) : first;
            at = Lines.next(text, boundaries.paragraphEdge(text, at, true, settings, editor.cancellation()));
            if (from < at && !Lines.isBlank(text, first)) {
                return new Span(from, at);
            }
        }
        throw new EditorException("There is no paragraph here");
    }

    private Caret caret() {
        window().select(null);
        return editor.get(Caret.class);
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
