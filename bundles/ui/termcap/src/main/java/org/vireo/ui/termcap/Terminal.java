package org.vireo.ui.termcap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.vireo.api.input.Keys;
import org.vireo.api.platform.Host;
import org.vireo.api.ui.UserInterface;

/** The terminal, and who has it: the editor, a child that may prompt on it, or the shell. */
final class Terminal {
    /** How long an answer that is still on its way is waited for, so that it does not reach the shell. */
    private static final long ANSWER_NANOS = 200_000_000;

    final Tty tty;
    final TerminalClipboard clipboard = new TerminalClipboard();
    final KeyDecoder decoder;
    private final UserInterface.Input input;
    private final Charset charset;
    private Voice voice;
    private Holder holder = Holder.SHELL;
    private @Nullable KeyReader reader;
    private long askedAt = System.nanoTime() - ANSWER_NANOS;

    private enum Holder {
        EDITOR,
        CHILD,
        SHELL
    }

    /** All that depends on the kind of terminal. */
    record Voice(TerminalType type, AnsiOutput out, ScreenModes modes, Painter painter) {}

    Terminal(Host host, UserInterface.Input input) throws IOException {
        this.input = input;
        tty = Tty.open(host);
        charset = LocaleCharset.of(host);
        decoder = new KeyDecoder(input, clipboard);
        voice = voiceOf(new TerminalType(host, host.variable("TERM").orElse("")));
    }

    synchronized Voice voice() {
        return voice;
    }

    synchronized boolean hasScreen() {
        return holder != Holder.SHELL;
    }

    synchronized boolean hasKeyboard() {
        return holder == Holder.EDITOR;
    }

    synchronized void become(TerminalType type) throws IOException {
        voice.modes().release(tty.size().rows());
        voice = voiceOf(type);
        voice.modes().take(hasKeyboard());
        decoder.describe(type.keys());
    }

    synchronized void take(boolean alternateScreen) throws IOException {
        if (holder != Holder.EDITOR) {
            // A child that is killed at its prompt leaves the echo off, which the shell must not inherit.
            tty.makeRaw(holder == Holder.SHELL);
            decoder.describe(voice.type().keys());
            reader = new KeyReader(tty, charset, input, decoder);
            holder = Holder.EDITOR;
            voice.modes().useAlternateScreen(alternateScreen);
            voice.modes().take(true);
            voice.painter().invalidate();
        }
    }

    /** Gives up the keyboard and the modes, and leaves the screen up, with the cursor on an empty last row. */
    synchronized void share() throws IOException {
        if (holder == Holder.EDITOR) {
            holder = Holder.CHILD;
            stopReading();
            voice.out().resetColorAndSGR();
            voice.out().setCursorPosition(0, tty.size().rows() - 1);
            voice.out().eraseToEndOfRow();
            voice.out().flush();
            voice.painter().invalidate();
        }
    }

    /** The modes go first: once the user sees the screen go, what is typed is for the shell or the child. */
    synchronized void release() throws IOException {
        Holder was = holder;
        holder = Holder.SHELL;
        if (was != Holder.SHELL) {
            try {
                stopReading();
            } finally {
                voice.modes().release(tty.size().rows());
            }
        }
    }

    /** The answer, if there is one, comes among the keys. */
    synchronized void askForBackground() throws IOException {
        askedAt = System.nanoTime();
        voice.out().send("\033]11;?\033\\");
    }

    /** Waits for a key while the shell's screen is up, and returns its first byte. */
    int pause(String prompt) throws IOException {
        tty.makeRaw(true);
        InputStream keys = tty.keyboard();
        try {
            voice().out().send("\r\n" + prompt);
            int key = keys.read();
            while (key == Keys.ESCAPE && keys.available() > 0) {
                keys.read();
            }
            voice().out().send("\r\n");
            return key;
        } finally {
            if (tty.isControlling()) {
                keys.close();
            }
            tty.restore();
        }
    }

    private void stopReading() throws IOException {
        KeyReader running = reader;
        reader = null;
        if (running != null) {
            while (!decoder.hasAnswer() && System.nanoTime() - askedAt < ANSWER_NANOS) {
                LockSupport.parkNanos(ANSWER_NANOS / 100);
            }
            running.close();
            voice.modes().take(false);
        }
        tty.restore();
    }

    private Voice voiceOf(TerminalType type) {
        AnsiOutput out = type.output(tty.screen(), charset, () -> tty.size().rows());
        return new Voice(type, out, new ScreenModes(type, out), new Painter(out, type.depth()));
    }
}
