package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.vireo.api.ui.UserInterface;

/** The thread that reads the terminal. It reads through a channel, since only that can be stopped in mid-read. */
final class KeyReader implements Closeable {
    private static final int READ_BYTES = 1 << 14;

    private final FileInputStream keyboard;

    /** An inherited stream cannot be closed to stop a read, so it is read only once it has something. */
    private final boolean polled;

    private final CharsetDecoder legacy;
    private final UserInterface.Input input;
    private final KeyDecoder decoder;
    private final Thread thread = new Thread(this::read, "vireo-keys");
    private volatile boolean closed;

    KeyReader(Tty tty, Charset charset, UserInterface.Input input, KeyDecoder decoder) throws IOException {
        this.input = input;
        this.decoder = decoder;
        keyboard = tty.keyboard();
        polled = !tty.isControlling();
        legacy = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns once the decoder is free for another reader. */
    @Override
    public void close() throws IOException {
        closed = true;
        if (!polled) {
            keyboard.getChannel().close();
        }
        try {
            thread.join(100);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void read() {
        ByteBuffer bytes = ByteBuffer.allocate(READ_BYTES);
        try {
            while ((!polled || arrivesWithin(Long.MAX_VALUE))
                    && keyboard.getChannel().read(bytes) >= 0) {
                pass(bytes);
                if (decoder.isUndecided() && !arrivesWithin(decoder.patienceMillis())) {
                    decoder.giveUp();
                }
            }
        } catch (IOException | InterruptedException gone) {
            // Like the end of its input.
        }
        if (!closed) {
            input.ended("the terminal was closed");
        }
    }

    /** The decoder takes UTF-8. A part of a character stays in the buffer. */
    private void pass(ByteBuffer bytes) {
        if (legacy.charset().equals(UTF_8)) {
            byte[] read = new byte[bytes.position()];
            bytes.flip().get(read);
            decoder.accept(read, read.length);
            bytes.clear();
        } else {
            CharBuffer text = CharBuffer.allocate(2 * READ_BYTES);
            legacy.decode(bytes.flip(), text, false);
            bytes.compact();
            byte[] converted = text.flip().toString().getBytes(UTF_8);
            decoder.accept(converted, converted.length);
        }
    }

    /** The longer that nothing comes, the less often it looks. */
    private boolean arrivesWithin(long millis) throws IOException, InterruptedException {
        for (long waited = 0, step = 1; waited < millis && !closed && keyboard.available() == 0; waited += step) {
            step = Math.min(20, 1 + waited / 100);
            Thread.sleep(step);
        }
        return !closed && keyboard.available() > 0;
    }
}
