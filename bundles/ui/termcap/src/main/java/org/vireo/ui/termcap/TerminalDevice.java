package org.vireo.ui.termcap;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keys;
import org.vireo.api.input.Personality;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The controlling terminal, taken over. Standard input and output stay free, so {@code cmd | vireo -} works. */
final class TerminalDevice implements UserInterface.Device {
    private static final long FLASH_NANOS = 60_000_000;

    /** How long an answer that is still on its way is waited for, so that it does not reach the shell. */
    private static final long ANSWER_NANOS = 200_000_000;

    private final Host host;
    private final Editor editor;
    private final TerminalOptions options;
    private final Tty tty;
    private final TerminalClipboard clipboard = new TerminalClipboard();
    private final UserInterface.Input input;
    private final AnsiOutput out;
    private final Painter painter;
    private @Nullable KeyReader reader;
    private final CompletableFuture<Boolean> taken = new CompletableFuture<>();
    private boolean mayAsk;

    /** Whether it ignores the commands that it does not know, such as those for titles, rather than printing them. */
    private boolean modern;

    /** How many options had been assigned when they were last read. */
    private long assignments = -1;

    private String mouseModes = "";
    private String title = "";
    private volatile boolean restoresScreen = true;
    private long askedAt = System.nanoTime() - ANSWER_NANOS;

    private interface TerminalWork {
        void run() throws IOException;
    }

    TerminalDevice(Host host, UserInterface.Input input) throws IOException {
        this.host = host;
        this.input = input;
        editor = input.editor();
        options = editor.get(TerminalOptions.class);
        tty = new Tty(host);
        out = new AnsiOutput(new FileOutputStream(Tty.DEVICE));
        painter = new Painter(out, ColorDepth.of(host));
        String term = host.variable("TERM").orElse("");
        if (!term.equals(editor.host().variable("TERM").orElse(""))) {
            options.setTerm(term);
        }
        modern = isModern(term);
        mayAsk = modern && ColorDepth.of(host) != ColorDepth.NONE;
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

    /** The Linux console and true VT terminals would print what is meant for a terminal emulator. */
    private static boolean isModern(String term) {
        return !term.startsWith("linux")
                && !term.startsWith("cons")
                && (!term.startsWith("vt") || term.startsWith("vte"));
    }

    @Override
    public int columns() {
        taken.join();
        return options.columns(tty.size().columns());
    }

    @Override
    public int rows() {
        taken.join();
        return options.rows(tty.size().rows());
    }

    @Override
    public synchronized void draw(Grid grid) {
        if (reader != null) {
            KeyReader keys = reader;
            attempt(() -> {
                readOptions();
                if (out.useAlternateScreen(restoresScreen)) {
                    painter.invalidate();
                }
                boolean mouse = modern && wantsMouse(grid);
                keys.expectMouse(mouse);
                out.reportMouse(mouse);
                out.showTitle(modern ? title : "");
                painter.paint(grid);
            });
        }
    }

    private void readOptions() {
        Options all = editor.get(Options.class);
        if (assignments != all.assignments()) {
            assignments = all.assignments();
            Settings global = all.global();
            mouseModes = global.string("mouse");
            restoresScreen = global.flag("restorescreen");
            modern = isModern(options.term());
            painter.allow(new Abilities(
                    ColorDepth.of(host.with("TERM", options.term())),
                    global.flag("ttyitalic"),
                    global.flag("ttyunderline"),
                    global.flag("ttywrap")));
        }
    }

    private boolean wantsMouse(Grid grid) {
        if (mouseModes.isEmpty() || mouseModes.contains("a")) {
            return !mouseModes.isEmpty();
        }
        if (grid.cursorRow() == grid.rows() - 1) {
            return mouseModes.contains("c") || mouseModes.contains("r");
        }
        Window window = editor.get(Windows.class).current();
        boolean typing = !window.settings().get(OptionKeys.INPUTMODE).equals("command");
        return mouseModes.contains(typing ? "i" : window.selection().isPresent() ? "v" : "n");
    }

    @Override
    public void setTitle(String wanted) {
        title = wanted;
    }

    @Override
    public synchronized void toFront() {
        if (modern && reader != null) {
            attempt(() -> out.send("\033[1t\033[5t"));
        }
    }

    @Override
    public long windowId() {
        return host.variable("WINDOWID")
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElse(0L);
    }

    @Override
    public boolean copy(char register, Text text) {
        taken.join();
        try {
            return modern && reader != null && clipboard.copy(out, register, text);
        } catch (IOException e) {
            throw EditorException.of("Cannot reach the terminal's clipboard", e);
        }
    }

    @Override
    public Optional<Text> paste(char register) {
        taken.join();
        try {
            return modern && reader != null ? clipboard.paste(out, register) : Optional.empty();
        } catch (IOException e) {
            throw EditorException.of("Cannot reach the terminal's clipboard", e);
        }
    }

    @Override
    public Map<String, String> variables() {
        return options.sizeVariables();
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
            Tty.Size before = tty.size();
            tty.measure();
            if (!tty.size().equals(before)) {
                editor.post(options::forgetSize);
            }
            input.resized();
        }
    }

    private synchronized void take() throws IOException {
        tty.makeRaw();
        reader = new KeyReader(input, clipboard);
        out.useAlternateScreen(restoresScreen);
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
            out.reportMouse(false);
            out.flush();
            // The modes first: once the user sees the screen go, what is typed is for the shell or the child.
            try {
                tty.restore();
            } finally {
                out.releaseScreen(tty.size().rows());
            }
        }
    }

    /** In vi, any key but Enter or Space also starts the next command. Elsewhere it might be taken for text. */
    private void pause() throws IOException {
        boolean anyKey = Personality.isModelessIn(input.editor());
        tty.makeRaw();
        try (InputStream keys = new FileInputStream(Tty.DEVICE)) {
            out.putString("\r\nPress " + (anyKey ? "any key" : "ENTER or type a command") + " to continue");
            out.flush();
            int key = keys.read();
            if (!anyKey && key > ' ' && key < Keys.RUBOUT) {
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
