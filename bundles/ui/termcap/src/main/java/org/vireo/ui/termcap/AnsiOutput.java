package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.input.KeyDecodingProfile;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.vireo.api.text.Glyphs;

/** Lanterna's terminal, for output alone, and able to print any character. */
final class AnsiOutput extends ANSITerminal {
    private boolean alternate;
    private boolean mouse;
    private String title = "";

    AnsiOutput(OutputStream out) {
        super(InputStream.nullInputStream(), new BufferedOutputStream(out, 1 << 16), UTF_8);
    }

    /** Lanterna's own goes a {@code char} at a time, which breaks surrogate pairs. */
    @Override
    public void putString(String string) throws IOException {
        writeToTerminal(string.getBytes(UTF_8));
    }

    @Override
    protected KeyDecodingProfile getDefaultKeyDecodingProfile() {
        return List::of;
    }

    void send(String sequence) throws IOException {
        putString(sequence);
        flush();
    }

    /** Bracketed paste and focus reports, and no wrapping so that the last cell can be written. */
    void takeScreen() throws IOException {
        send("\033[?2004h\033[?1004h\033[?7l");
    }

    /** Undoes every mode. If the text is to stay on the screen, the shell goes on from its last row. */
    void releaseScreen(int rows) throws IOException {
        resetColorAndSGR();
        if (!alternate) {
            setCursorPosition(0, rows - 1);
            eraseToEndOfRow();
        }
        reportMouse(false);
        showTitle("");
        putString("\033[?2004l\033[?1004l\033[?7h");
        useAlternateScreen(false);
        send("\033[?25h");
    }

    /** Returns whether that is a change, after which nothing is known of what the screen shows. */
    boolean useAlternateScreen(boolean on) throws IOException {
        boolean changes = on != alternate;
        if (changes) {
            putString(on ? "\033[?1049h" : "\033[?1049l");
        }
        alternate = on;
        return changes;
    }

    /** Presses, drags and the wheel, in the SGR form. */
    void reportMouse(boolean on) throws IOException {
        if (on != mouse) {
            putString(on ? "\033[?1002h\033[?1006h" : "\033[?1006l\033[?1002l");
        }
        mouse = on;
    }

    /** The terminal's own title waits on its stack, and an empty one brings that back. */
    void showTitle(String wanted) throws IOException {
        if (!wanted.equals(title)) {
            putString(title.isEmpty() ? "\033[22;0t" : "");
            putString(wanted.isEmpty() ? "\033[23;0t" : "\033]0;" + Glyphs.printable(wanted) + "\007");
        }
        title = wanted;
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
