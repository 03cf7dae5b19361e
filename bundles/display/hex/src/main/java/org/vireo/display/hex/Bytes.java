package org.vireo.display.hex;

import java.util.HexFormat;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** A window's buffer as its file's bytes. A buffer always ends with a newline, which its file need not have. */
record Bytes(Editor editor, Window window) {
    static Bytes ofCurrentWindow(Editor editor) {
        return new Bytes(editor, editor.get(Windows.class).current());
    }

    static long size(Text text, Settings settings) {
        return text.length() - (settings.get(OptionKeys.PARTIALLASTLINE) && !text.isEmpty() ? 1 : 0);
    }

    /** Why the buffer's bytes are not the file's; empty if they are. */
    static String discrepancy(Settings settings) {
        String lineEnds = settings.get(OptionKeys.READEOL);
        String missing = lineEnds.equals("dos") || lineEnds.equals("mac")
                ? lineEnds + " line ends are"
                : settings.get(OptionKeys.BOMB)
                        ? "byte-order mark is"
                        : isConverted(settings) ? settings.get(OptionKeys.FILEENCODING) + " bytes are" : "";
        return missing.isEmpty() ? "" : "The file's " + missing + " not in the buffer; :hex reads it as it is";
    }

    private static boolean isConverted(Settings settings) {
        return !settings.get(OptionKeys.FILEENCODING).equals("utf-8")
                && !settings.get(OptionKeys.READEOL).equals("binary");
    }

    /** Reads pairs of digits, with or without blanks between. */
    static Optional<byte[]> parse(String written) {
        String digits = written.replaceAll("\\s|\\b0x", "");
        boolean sound =
                !digits.isEmpty() && digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit);
        return sound ? Optional.of(HexFormat.of().parseHex(digits)) : Optional.empty();
    }

    Text text() {
        return window.buffer().text();
    }

    long size() {
        return size(text(), window.settings());
    }

    long cursor() {
        return Math.min(window.cursor(), last());
    }

    long last() {
        return Math.max(0, size() - 1);
    }

    void moveTo(long offset) {
        window.moveTo(Math.max(0, Math.min(offset, last())));
    }

    void jumpTo(long offset) {
        window.noteJump();
        moveTo(offset);
    }

    Text repeat(Text text, long times) {
        return editor.get(Buffers.class).newText().repeat(text, times).build();
    }

    void requireEditable() {
        window.buffer().requireModifiable();
        if (!discrepancy(window.settings()).isEmpty()) {
            throw new EditorException(discrepancy(window.settings()));
        }
    }

    /** Replaces some bytes, so that no other byte of the file changes when it is written. */
    void replace(long from, long to, Text replacement) {
        requireEditable();
        Buffer buffer = window.buffer();
        Text text = text();
        int lastByte = replacement.isEmpty() ? text.byteAt(from - 1) : replacement.byteAt(replacement.length() - 1);
        if (to == text.length() && (lastByte != '\n' || window.settings().get(OptionKeys.PARTIALLASTLINE))) {
            buffer.history().setOption("partiallastline", true);
            buffer.insert(text.length(), Text.NEWLINE);
        }
        if (window.settings().get(OptionKeys.PARTIALLASTLINE)) {
            window.settings().set(OptionKeys.READEOL, "binary");
        }
        buffer.replace(from, to, replacement);
    }
}
