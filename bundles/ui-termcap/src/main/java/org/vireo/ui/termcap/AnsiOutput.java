package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Lanterna's terminal, for output alone, and able to print any character. */
final class AnsiOutput extends ANSITerminal {
    AnsiOutput(OutputStream out) {
        super(InputStream.nullInputStream(), new BufferedOutputStream(out, 1 << 16), UTF_8);
    }

    /** Lanterna's own goes a {@code char} at a time, which breaks surrogate pairs. */
    @Override
    public void putString(String string) throws IOException {
        writeToTerminal(string.getBytes(UTF_8));
    }

    @Override
    protected com.googlecode.lanterna.input.KeyDecodingProfile getDefaultKeyDecodingProfile() {
        return List::of;
    }

    /** The alternate screen, with bracketed paste and focus reports, and with no wrapping so that the last cell can be written. */
    void takeScreen() throws IOException {
        putString("\033[?2004h\033[?1004h\033[?7l");
        enterPrivateMode();
    }

    void releaseScreen() throws IOException {
        putString("\033[?2004l\033[?1004l\033[?7h");
        exitPrivateMode();
    }

    /** The answer, if there is one, comes among the keys. */
    void askForBackground() throws IOException {
        putString("\033]11;?\033\\");
        flush();
    }

    void reverseScreen(boolean on) throws IOException {
        putString(on ? "\033[?5h" : "\033[?5l");
        flush();
    }

    void eraseToEndOfRow() throws IOException {
        putString("\033[K");
    }
}
