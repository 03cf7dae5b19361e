package org.vireo.ui.termcap;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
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

/** The terminal as the editor's interface. Standard input and output stay free, so {@code cmd | vireo -} works. */
final class TerminalDevice implements UserInterface.Device {
    private static final long FLASH_NANOS = 60_000_000;

    private final Host host;
    private final Editor editor;
    private final TerminalOptions options;
    private final Terminal terminal;
    private final UserInterface.Input input;
    private final CompletableFuture<Boolean> taken = new CompletableFuture<>();
    private boolean askedForBackground;

    /** How many children are running that may use the terminal. */
    private int children;

    /** How many options had been assigned when they were last read. */
    private long assignments = -1;

    private String term;
    private String mouseModes = "";
    private String title = "";
    private volatile boolean restoresScreen = true;

    private interface TerminalWork {
        void run() throws IOException;
    }

    TerminalDevice(Host host, UserInterface.Input input) throws IOException {
        this.host = host;
        this.input = input;
        editor = input.editor();
        options = editor.get(TerminalOptions.class);
        terminal = new Terminal(host, input);
        if (!host.variable("TERM").equals(editor.host().variable("TERM"))) {
            options.setTerm(terminal.voice().type().name());
        }
        term = options.term();
        options.noteDepth(terminal.voice().type().depth());
        // Setting the modes takes other processes, which start-up need not wait for until it wants the size.
        Thread taker = new Thread(
                () -> {
                    try {
                        take();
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
        return options.columns(terminal.tty.size().columns());
    }

    @Override
    public int rows() {
        taken.join();
        return options.rows(terminal.tty.size().rows());
    }

    @Override
    public void draw(Grid grid) {
        takeBack();
        synchronized (terminal) {
            if (terminal.hasScreen()) {
                attempt(() -> paint(grid));
            }
        }
    }

    private void paint(Grid grid) throws IOException {
        readOptions();
        Terminal.Voice voice = terminal.voice();
        if (voice.modes().useAlternateScreen(restoresScreen)) {
            voice.painter().invalidate();
        }
        terminal.decoder.expectMouse(voice.modes().reportMouse(wantsMouse(grid)));
        voice.modes().showTitle(title);
        voice.modes().shapeCursor(grid.cursor());
        voice.painter().paint(grid);
    }

    private void readOptions() throws IOException {
        Options all = editor.get(Options.class);
        if (assignments != all.assignments()) {
            assignments = all.assignments();
            Settings global = all.global();
            mouseModes = global.string("mouse");
            restoresScreen = global.flag("restorescreen");
            if (!term.equals(options.term())) {
                term = options.term();
                terminal.become(new TerminalType(host, term));
            }
            boolean timed = global.get(OptionKeys.TIMEOUT) || global.get(OptionKeys.TTIMEOUT);
            terminal.decoder.waitAfterEscape(timed ? global.get(OptionKeys.TTIMEOUTLEN) : 0);
            terminal.voice()
                    .painter()
                    .allow(new Abilities(
                            options.depth(terminal.voice().type().depth()),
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
    public long windowId() {
        return host.variable("WINDOWID")
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElse(0L);
    }

    @Override
    public Map<String, String> variables() {
        return options.sizeVariables();
    }

    @Override
    public void toFront() {
        if (canConverse()) {
            attempt(() -> out().send("\033[1t\033[5t"));
        }
    }

    @Override
    public boolean copy(char register, Text text) {
        try {
            return canConverse() && terminal.clipboard.copy(out(), register, text);
        } catch (IOException e) {
            throw EditorException.of("Cannot reach the terminal's clipboard", e);
        }
    }

    @Override
    public Optional<Text> paste(char register) {
        try {
            return canConverse() ? terminal.clipboard.paste(out(), register) : Optional.empty();
        } catch (IOException e) {
            throw EditorException.of("Cannot reach the terminal's clipboard", e);
        }
    }

    private boolean canConverse() {
        taken.join();
        takeBack();
        return terminal.hasKeyboard() && terminal.voice().type().isEmulator();
    }

    /** A terminal that is not the controlling one sends no word of a resize, so ^L is the time to ask. */
    @Override
    public void invalidate() {
        if (!terminal.tty.isControlling()) {
            attempt(terminal.tty::measure);
        }
        terminal.voice().painter().invalidate();
    }

    @Override
    public void bell() {
        attempt(out()::bell);
    }

    @Override
    public void flash() {
        attempt(() -> {
            if (out().reverseScreen(true)) {
                LockSupport.parkNanos(FLASH_NANOS);
                out().reverseScreen(false);
            }
        });
    }

    /** The background is asked for once the first screen is up, so that nothing waits for the answer. */
    @Override
    public void idle() {
        if (!askedForBackground && terminal.hasKeyboard()) {
            askedForBackground = true;
            TerminalType type = terminal.voice().type();
            if (type.takesRequests() && type.depth() != ColorDepth.NONE) {
                attempt(terminal::askForBackground);
            }
        }
    }

    @Override
    public boolean lend(Consumer<ProcessBuilder.Redirect> useKeyboard, boolean pause) {
        close();
        try {
            useKeyboard.accept(terminal.tty.childsKeyboard());
            if (pause) {
                attempt(this::pause);
            }
        } finally {
            take();
        }
        return true;
    }

    /** It is taken back only when keys or the screen are wanted, so that a run of filters pays for one handing over. */
    @Override
    public <T> T share(Supplier<T> child) {
        taken.join();
        attempt(terminal::share);
        children++;
        try {
            return editor.cancellation().progress().hiddenDuring(child);
        } finally {
            children--;
            editor.post(this::takeBack);
        }
    }

    @Override
    public void suspend() {
        lend(keyboard -> attempt(terminal.tty::stopJob), false);
    }

    @Override
    public void close() {
        taken.join();
        attempt(terminal::release);
    }

    private void take() {
        attempt(() -> terminal.take(restoresScreen));
    }

    private void takeBack() {
        if (children == 0 && terminal.hasScreen() && !terminal.hasKeyboard()) {
            take();
        }
    }

    private void remeasure() throws IOException {
        synchronized (terminal) {
            if (terminal.hasScreen()) {
                Tty.Size before = terminal.tty.size();
                terminal.tty.measure();
                if (!terminal.tty.size().equals(before)) {
                    editor.post(options::forgetSize);
                }
                input.resized();
            }
        }
    }

    /** In vi, any key but Enter or Space also starts the next command. Elsewhere it might be taken for text. */
    private void pause() throws IOException {
        boolean anyKey = Personality.isModelessIn(editor);
        int key = terminal.pause("Press " + (anyKey ? "any key" : "ENTER or type a command") + " to continue");
        if (!anyKey && key > ' ' && key < Keys.RUBOUT) {
            input.typed(Character.toString(key));
        }
    }

    private AnsiOutput out() {
        return terminal.voice().out();
    }

    private void attempt(TerminalWork work) {
        try {
            work.run();
        } catch (IOException e) {
            input.ended(EditorException.of("the terminal failed", e).getMessage());
        }
    }
}
