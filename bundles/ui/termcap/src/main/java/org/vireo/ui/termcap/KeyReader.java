package org.vireo.ui.termcap;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.vireo.api.ui.UserInterface;

/** The thread that reads the terminal. It reads through a channel, since only that can be stopped in mid-read. */
final class KeyReader implements Closeable {
    /** How long to wait for the rest of a sequence. It is all the delay that Esc has. */
    private static final long SEQUENCE_MILLIS = 20;
    /** A paste whose end never comes must not swallow the keyboard. */
    private static final long PASTE_MILLIS = 3000;

    private final FileInputStream tty = new FileInputStream(Tty.DEVICE);
    private final UserInterface.Input input;
    private final KeyDecoder decoder;
    private volatile boolean closed;

    KeyReader(UserInterface.Input input, TerminalClipboard clipboard) throws IOException {
        this.input = input;
        decoder = new KeyDecoder(input, clipboard);
        Thread thread = new Thread(this::read, "vireo-keys");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        closed = true;
        tty.getChannel().close();
    }

    void expectMouse(boolean on) {
        decoder.expectMouse(on);
    }

    boolean hasAnswer() {
        return decoder.hasAnswer();
    }

    private void read() {
        ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
        try {
            while (tty.getChannel().read(bytes.clear()) >= 0) {
                decoder.accept(bytes.array(), bytes.position());
                if (decoder.isUndecided() && !arrivesWithin(decoder.isPasting() ? PASTE_MILLIS : SEQUENCE_MILLIS)) {
                    decoder.giveUp();
                }
            }
            input.ended("the terminal was closed");
        } catch (IOException | InterruptedException e) {
            if (!closed) {
                input.ended("the terminal was closed");
            }
        }
    }

    private boolean arrivesWithin(long millis) throws IOException, InterruptedException {
        for (long waited = 0; waited < millis && tty.available() == 0; waited++) {
            Thread.sleep(1);
        }
        return tty.available() > 0;
    }
}
