package org.vireo.ui.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.vireo.api.expr.Expressions;
import org.vireo.api.text.Words;
import org.vireo.api.window.Area;
import org.vireo.testkit.product.Product;

/** An X server of the test's own, with the editor's window on it. AWT belongs to a process, so the editor gets one. */
final class Desktop implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 30_000;

    // Where an XWD file, which Xvfb keeps its screen in, says what its layout is.
    private static final int ROW_BYTES_AT = 48;
    private static final int COLOURS_AT = 76;
    private static final int COLOUR_BYTES = 12;

    private final Path folder;
    private final Process server;
    private final String display;
    private final ByteBuffer screen;
    final Process editor;
    final String window;
    private int answers;

    Desktop(Path folder, String... arguments) throws IOException {
        Stream.of("Xvfb", "xdotool", "xwininfo", "xclip").forEach(Product::require);
        this.folder = folder;
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        "1000x800x24",
                        "-nolisten",
                        "tcp",
                        "-noreset",
                        "-fbdir",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader(UTF_8).readLine();
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            screen = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
        }
        Files.writeString(
                folder.resolve("guirc"),
                "set title=ready blinktime=0 xrows=12 xcolumns=70\nmap <F2> <Cmd>source ex<CR>\nmap! <F2> <Cmd>source ex<CR>\n");
        editor = builder(Stream.concat(
                                Stream.of(Product.HOME.resolve("vireo").toString(), "-g", "-U", "guirc"),
                                Stream.of(arguments))
                        .toList())
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            await(() -> !find("ready").isEmpty(), "the window");
            window = find("ready");
            input("mousemove 400 200").await(() -> focus().matches("[1-9]\\d+"), "the focus");
        } catch (AssertionError failure) {
            close();
            throw failure;
        }
    }

    /** What gets the keys. */
    String focus() {
        return run("xdotool", "getwindowfocus", "-f").strip();
    }

    /** The id of the window that has a title; empty if none is on view. */
    String find(String title) {
        return run("xdotool", "search", "--onlyvisible", "--name", "^" + title + "$")
                .strip();
    }

    /** Runs ex without the command line, so that no other frame is drawn, and returns once it has run. */
    Desktop ex(String commands) {
        answer(commands, "");
        return this;
    }

    String evaluate(String expression) {
        return answer("", "(" + expression + ")");
    }

    /** The title brings the answer back. */
    private String answer(String commands, String format) {
        String mark = ++answers + "=";
        try {
            Files.writeString(
                    folder.resolve("ex"),
                    commands + "\nlet titleformat = " + Expressions.literal(mark + format) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        input("key F2");
        await(() -> title().startsWith(mark), commands + format);
        return title().substring(mark.length());
    }

    private String title() {
        return run("xdotool", "getwindowname", window).stripTrailing();
    }

    /** Gives xdotool some words. */
    Desktop input(String words) {
        run(Stream.concat(Stream.of("xdotool"), Words.of(words).stream()).toArray(String[]::new));
        return this;
    }

    Desktop type(String text) {
        run("xdotool", "type", "--delay", "1", text);
        return this;
    }

    /** Where the window is, in pixels. */
    Area bounds() {
        return bounds(window);
    }

    Area bounds(String id) {
        List<Integer> numbers = run("xdotool", "getwindowgeometry", "--shell", id)
                .lines()
                .map(line -> Integer.valueOf(line.substring(line.indexOf('=') + 1)))
                .toList();
        return new Area(numbers.get(1), numbers.get(2), numbers.get(3), numbers.get(4));
    }

    /** The pixels of a part of the screen. */
    List<Integer> pixels(Area part) {
        int start = screen.getInt(0) + screen.getInt(COLOURS_AT) * COLOUR_BYTES;
        List<Integer> pixels = new ArrayList<>();
        for (int y = part.top(); y < part.top() + part.height(); y++) {
            for (int x = part.left(); x < part.left() + part.width(); x++) {
                pixels.add(Integer.reverseBytes(screen.getInt(start + y * screen.getInt(ROW_BYTES_AT) + 4 * x))
                        & 0xffffff);
            }
        }
        return pixels;
    }

    void await(BooleanSupplier wanted, String what) {
        for (long deadline = System.currentTimeMillis() + PATIENCE_MILLIS; !wanted.getAsBoolean(); ) {
            assertThat(System.currentTimeMillis())
                    .as(() -> "waiting for " + what + "; the editor said " + run("cat", "log"))
                    .isLessThan(deadline);
            LockSupport.parkNanos(5_000_000);
        }
    }

    String run(String... words) {
        try {
            return new String(
                    builder(List.of(words))
                            .redirectErrorStream(false)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .getInputStream()
                            .readAllBytes(),
                    UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ProcessBuilder builder(List<String> words) {
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "HOME",
                        folder.toString(),
                        "LANG",
                        "C.UTF-8",
                        "PATH",
                        System.getenv("PATH"),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return builder;
    }

    @Override
    public void close() {
        editor.destroyForcibly().onExit().join();
        server.destroy();
        server.onExit().join();
    }
}
