package org.vireo.ui.termcap;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keys;
import org.vireo.api.platform.Host;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.UserInterface;

/** The controlling terminal, taken over. Standard input and output stay free, so {@code cmd | vireo -} works. */
final class TerminalDevice implements UserInterface.Device {
    private static final long FLASH_NANOS = 60_000_000;

    /** How long an answer that is still on its way is waited for, so that it does not reach the shell. */
    private static final long ANSWER_NANOS = 200_000_000;

    private final Tty tty = new Tty();
    private final UserInterface.Input input;
    private final AnsiOutput out;
    private final Painter painter;
    private @Nullable KeyReader reader;
    private final CompletableFuture<Boolean> taken = new CompletableFuture<>();
    private boolean mayAsk;
    private long askedAt = System.nanoTime() - ANSWER_NANOS;

    private interface TerminalWork {
        void run() throws IOException;
    }

    TerminalDevice(Host host, UserInterface.Input input) throws IOException {
        this.input = input;
        out = new AnsiOutput(new FileOutputStream(Tty.DEVICE));
        painter = new Painter(out, ColorDepth.of(host));
        // The Linux console and true VT terminals would print the question.
        String term = host.variable("TERM").orElse("");
        mayAsk = ColorDepth.of(host) != ColorDepth.NONE && !term.startsWith("linux") && !term.startsWith("cons");
        // Setting the modes takes other processes, which start-up need not wait for until it wants the size.
        Thread taker = new Thread(
                () -> {
                    try {
                        attempt(this::take);
                    } finally {
                        taken.complete(true);
                    }
                },
                "vireo-terminal");
        taker.setDaemon(true);
        taker.start();
        // For the exits that skip close().
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "vireo-restore"));
        // A process that was stopped from outside may have missed a resize, and its screen was written over.
        for (String signal : List.of("WINCH", "CONT")) {
            host.signals().on(signal, () -> attempt(this::remeasure));
        }
    }

    @Override
    public int columns() {
        taken.join();
        return tty.size().columns();
    }

    @Override
    public int rows() {
        taken.join();
        return tty.size().rows();
    }

    @Override
    public synchronized void draw(Grid grid) {
        if (reader != null) {
            attempt(() -> painter.paint(grid));
        }
    }

    @Override
    public void invalidate() {
        painter.invalidate();
    }

    @Override
    public void bell() {
        attempt(out::bell);
    }

    @Override
    public void flash() {
        attempt(() -> {
            out.reverseScreen(true);
            LockSupport.parkNanos(FLASH_NANOS);
            out.reverseScreen(false);
        });
    }

    /** The background is asked for once the first screen is up, so that nothing waits for the answer. */
    @Override
    public synchronized void idle() {
        if (mayAsk && reader != null) {
            mayAsk = false;
            askedAt = System.nanoTime();
            attempt(out::askForBackground);
        }
    }

    @Override
    public boolean lend(Consumer<ProcessBuilder.Redirect> useKeyboard, boolean pause) {
        close();
        try {
            useKeyboard.accept(ProcessBuilder.Redirect.from(Tty.DEVICE));
            if (pause) {
                attempt(this::pause);
            }
        } finally {
            attempt(this::take);
        }
        return true;
    }

    @Override
    public void suspend() {
        lend(keyboard -> attempt(tty::stopJob), false);
    }

    @Override
    public void close() {
        taken.join();
        attempt(this::release);
    }

    private synchronized void remeasure() throws IOException {
        if (reader != null) {
            tty.measure();
            input.resized();
        }
    }

    private synchronized void take() throws IOException {
        tty.makeRaw();
        reader = new KeyReader(input);
        out.takeScreen();
        painter.invalidate();
    }

    private synchronized void release() throws IOException {
        KeyReader running = reader;
        reader = null;
        if (running != null) {
            while (!running.hasAnswer() && System.nanoTime() - askedAt < ANSWER_NANOS) {
                LockSupport.parkNanos(ANSWER_NANOS / 100);
            }
            running.close();
            out.releaseScreen();
            tty.restore();
        }
    }

    /** Any key but Enter or Space is also taken as the start of the next command. */
    private void pause() throws IOException {
        tty.makeRaw();
        try (InputStream keys = new FileInputStream(Tty.DEVICE)) {
            out.putString("\r\nPress ENTER or type a command to continue");
            out.flush();
            int key = keys.read();
            if (key > ' ' && key < Keys.RUBOUT) {
                input.typed(Character.toString(key));
            }
            while (key == Keys.ESCAPE && keys.available() > 0) {
                keys.read();
            }
            out.putString("\r\n");
            out.flush();
        } finally {
            tty.restore();
        }
    }

    private void attempt(TerminalWork work) {
        try {
            work.run();
        } catch (IOException e) {
            input.ended(EditorException.of("the terminal failed", e).getMessage());
        }
    }
}
