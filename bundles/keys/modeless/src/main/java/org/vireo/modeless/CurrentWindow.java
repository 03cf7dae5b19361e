package org.vireo.modeless;

import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The current window, in which an empty buffer seems to have one empty line. */
record CurrentWindow(Editor editor, Window window) {
    static CurrentWindow of(Editor editor) {
        return new CurrentWindow(editor, editor.get(Windows.class).current());
    }

    Buffer buffer() {
        return window.buffer();
    }

    Settings settings() {
        return window.settings();
    }

    Text text() {
        return buffer().text().isEmpty() ? Text.NEWLINE : buffer().text();
    }

    long cursor() {
        return window.cursor();
    }

    /** The offset of the last newline. */
    long last() {
        return text().length() - 1;
    }

    Columns columns() {
        return new Columns(settings().get(OptionKeys.TABSTOP));
    }

    void moveTo(long offset) {
        window.moveTo(Math.max(0, Math.min(offset, last())));
    }

    /** Replaces a part, and goes to the end of what is put there. */
    void replace(long from, long to, Text replacement) {
        if (from == to && replacement.isEmpty()) {
            return;
        }
        if (buffer().text().isEmpty()) {
            buffer().insert(0, Text.NEWLINE);
        }
        buffer().replace(from, to, replacement);
        moveTo(from + replacement.length());
    }
}
