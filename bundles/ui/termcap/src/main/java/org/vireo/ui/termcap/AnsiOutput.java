package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.input.KeyDecodingProfile;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;

/** Lanterna's terminal, for output alone, and able to print any character. Its codes are xterm's. */
class AnsiOutput extends ANSITerminal {
    private static final String JOINER = Character.toString(0x200D);

    private final Charset charset;

    AnsiOutput(OutputStream out, Charset charset) {
        super(InputStream.nullInputStream(), new BufferedOutputStream(out, 1 << 16), charset);
        this.charset = charset;
    }

    /** Lanterna's own goes a {@code char} at a time, which breaks surrogate pairs. */
    @Override
    public void putString(String string) throws IOException {
        writeToTerminal(string.getBytes(charset));
    }

    /** What the character set lacks is shown by as many question marks as it is wide, or by ASCII if it is a box's line. */
    void putGlyph(String glyph, int width) throws IOException {
        // Terminals disagree on the widths of joined emoji, so they are kept apart.
        String shown = glyph.endsWith(JOINER) ? glyph.substring(0, glyph.length() - 1) : glyph;
        if (!charset.equals(UTF_8) && !charset.newEncoder().canEncode(shown)) {
            char first = Normalizer.normalize(shown, Normalizer.Form.NFC).charAt(0);
            boolean box = Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(first));
            shown = charset.newEncoder().canEncode(first)
                    ? String.valueOf(first)
                    : box ? first == '─' ? "-" : first == '│' ? "|" : "+" : "?".repeat(width);
        }
        putString(shown);
    }

    @Override
    protected KeyDecodingProfile getDefaultKeyDecodingProfile() {
        return List::of;
    }

    void send(String sequence) throws IOException {
        putString(sequence);
        flush();
    }

    /** Without wrapping, the last cell can be written. */
    void takeScreen(boolean on) throws IOException {
        putString(on ? "\033[?7l" : "\033[?7h\033[?25h");
    }

    void useAlternateScreen(boolean on) throws IOException {
        putString(on ? "\033[?1049h" : "\033[?1049l");
    }

    /** Returns false if it cannot. */
    boolean reverseScreen(boolean on) throws IOException {
        send(on ? "\033[?5h" : "\033[?5l");
        return true;
    }

    void eraseToEndOfRow() throws IOException {
        putString("\033[K");
    }

    boolean hasAlternateScreen() {
        return true;
    }

    boolean canErase() {
        return true;
    }

    boolean canScroll() {
        return true;
    }

    boolean canWriteLastCell() {
        return true;
    }
}
