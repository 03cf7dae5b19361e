package org.vireo.keys.tvx;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Caret;
import org.vireo.api.edit.Editing;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.text.Utf8;

/** Insert mode, and the commands that rewrite text where it stands. */
record InsertCommands(Tvx tvx) {
    /** The margin of word processing mode, and of tidying when there is no other. */
    static final int USUAL_MARGIN = 70;

    /** Whether a key types itself where there is no insert mode. */
    static boolean isText(int key) {
        return key == '\t' || isReturn(key) || Keys.isPrintable(key);
    }

    private static boolean isReturn(int key) {
        return key == Keys.ENTER || key == '\n';
    }

    void insertAt(long offset) {
        tvx.cursor.moveTo(offset);
        insert(Count.NONE);
    }

    /** Inserts the character with a code or, without one, what is typed up to an escape. */
    void insert(Count code) {
        tvx.cursor.buffer().requireModifiable();
        if (code.given()) {
            long value = code.value();
            if (value < 0
                    || value > Character.MAX_CODE_POINT
                    || Character.getType((int) value) == Character.SURROGATE) {
                throw new EditorException("No character has the code " + value);
            }
            tvx.cursor.caret().insert(textOf((int) value));
            return;
        }
        tvx.display.showInserting(true);
        try {
            for (int key = tvx.console.textKey(); key != Keys.ESCAPE && key != Keys.INTERRUPT; ) {
                obey(key);
                key = tvx.console.textKey();
            }
        } finally {
            tvx.display.showInserting(false);
        }
    }

    /** Types the key that made the command, with the rest of its word, so that a word is one step to undo. */
    void typeLastKey(long count) {
        int key = tvx.console.lastKey();
        if (count != 1 && key != Keys.PASTE) {
            tvx.cursor.caret().insert(repeated(textOf(key), count));
            return;
        }
        obey(key);
        while (Chars.isWord(key) && tvx.console.isLive()) {
            tvx.display.prepare();
            key = tvx.console.restOfWord().orElse(Keys.ESCAPE);
            if (key != Keys.ESCAPE) {
                obey(key);
            }
        }
    }

    /** Inserts newlines, and goes to the first of them. */
    void open(long at, long count) {
        tvx.cursor.buffer().insert(at, repeated(Text.NEWLINE, count));
        tvx.cursor.moveTo(at);
    }

    void replace() {
        Cursor cursor = tvx.cursor;
        int key = tvx.console.argumentKey();
        if (key == Keys.ESCAPE || key == Keys.INTERRUPT || Keys.isSpecial(key)) {
            throw EditorException.silent();
        }
        long at = cursor.at();
        if (at == cursor.end()) {
            throw cursor.atLimit(1);
        }
        cursor.buffer().replace(at, Chars.next(cursor.text(), at), textOf(key));
        cursor.moveTo(isReturn(key) ? at + 1 : at);
    }

    /** Swaps the characters on either side of the cursor; at the end of a line, the two before it. */
    void transpose() {
        Cursor cursor = tvx.cursor;
        Text text = cursor.text();
        long at = cursor.at();
        long middle = text.byteAt(at) == '\n' && at > 0 ? Chars.previous(text, at) : at;
        if (middle == 0) {
            throw cursor.atLimit(-1);
        }
        long from = Chars.previous(text, middle);
        long to = Chars.next(text, middle);
        cursor.buffer().replace(from, to, Text.of(text.string(middle, to) + text.string(from, middle)));
        cursor.moveTo(to);
    }

    void toggleCase(long count) {
        Cursor cursor = tvx.cursor;
        Span span = cursor.between(cursor.caret().reach(Caret.Unit.CHARACTER, count));
        if (span.isEmpty()) {
            throw cursor.atLimit(count);
        }
        Text text = cursor.text();
        TextBuilder toggled = tvx.get(Buffers.class).newText();
        for (long at = span.from(); at < span.to(); at += Utf8.length(Chars.at(text, at))) {
            tvx.editor.cancellation().check();
            int old = Chars.at(text, at);
            toggled.append(Character.toString(
                    Character.isUpperCase(old) ? Character.toLowerCase(old) : Character.toUpperCase(old)));
        }
        Text result = toggled.build();
        cursor.buffer().replace(span.from(), span.to(), result);
        cursor.moveTo(count < 0 ? span.from() : span.from() + result.length());
    }

    /** Joins so many lines, and at least two. */
    void join(long count) {
        Cursor cursor = tvx.cursor;
        if (Lines.isLast(cursor.text(), cursor.at())) {
            throw cursor.atLimit(1);
        }
        Span lines = cursor.lines(Math.max(2, count));
        long joined = Lines.between(cursor.text(), lines.from(), lines.to());
        cursor.moveTo(tvx.get(Editing.class).join(cursor.buffer(), cursor.at(), joined, true));
    }

    /** Fills lines to the margin, and goes on to the line after them. */
    void tidy(long count) {
        Cursor cursor = tvx.cursor;
        tvx.loops.requireLinesLeft();
        Editing editing = tvx.get(Editing.class);
        long width = editing.textWidth(cursor.buffer());
        long last = editing.reflow(cursor.buffer(), cursor.lines(count), width > 0 ? width : USUAL_MARGIN);
        long next = Lines.next(cursor.text(), last);
        cursor.moveTo(next);
        cursor.leave(
                new LastThing(LastThing.NOTHING, false, next == cursor.text().length()));
    }

    /** Control keys go in as they are: TVX has no key that quotes another. */
    private void obey(int key) {
        Cursor cursor = tvx.cursor;
        Caret caret = cursor.caret();
        switch (key) {
            case Keys.BACKSPACE, Keys.RUBOUT -> tvx.erasing.clearCharacters(-1);
            case Keys.DELETE -> tvx.erasing.clearCharacters(1);
            case Keys.LEFT, Keys.RIGHT -> caret.move(Caret.Unit.CHARACTER, key == Keys.LEFT ? -1 : 1);
            case Keys.UP, Keys.DOWN -> caret.move(Caret.Unit.LINE, key == Keys.UP ? -1 : 1);
            case Keys.PAGE_UP -> caret.move(Caret.Unit.LINE, -tvx.display.pageLines());
            case Keys.PAGE_DOWN -> caret.move(Caret.Unit.LINE, tvx.display.pageLines());
            case Keys.HOME -> cursor.moveTo(cursor.lineStart());
            case Keys.END -> cursor.moveTo(cursor.lineEnd());
            case Keys.PASTE -> caret.insert(Text.of(tvx.console.pasted()));
            case Keys.ACTION -> {}
            default -> {
                if (Keys.isSpecial(key)) {
                    tvx.get(Messages.class).info("Can't insert " + KeyNames.format(key));
                } else if (!caret.type(isReturn(key) ? Keys.ENTER : key, false)) {
                    caret.insert(textOf(key));
                }
            }
        }
    }

    private Text repeated(Text text, long count) {
        return tvx.get(Buffers.class).newText().repeat(text, Math.abs(count)).build();
    }

    private static Text textOf(int character) {
        return isReturn(character) ? Text.NEWLINE : Text.of(Character.toString(character));
    }
}
