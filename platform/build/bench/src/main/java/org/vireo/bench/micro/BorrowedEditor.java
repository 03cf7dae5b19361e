package org.vireo.bench.micro;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.bench.sample.Sample;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;

/** An editor on a sample. Its own thread waits inside a command, so that the benchmark's thread may use it. */
final class BorrowedEditor implements AutoCloseable {
    private static final int COLUMNS = 120;
    private static final int ROWS = 40;

    private final CompletableFuture<Boolean> returned = new CompletableFuture<>();
    private final Platform platform;
    private final Headless screen;
    private final Editor editor;

    BorrowedEditor(Sample sample, long bytes) throws IOException {
        Path home = Path.of(System.getProperty("vireo.home", ".")).toAbsolutePath();
        Path folder = Files.createDirectories(home.resolve("platform/build/bench/target/micro"));
        platform = new Platform(home, folder, Map.of());
        CompletableFuture<Editor> lent = new CompletableFuture<>();
        platform.offer(
                ExCommand.class,
                ExCommand.of("lend", ExCommand.Range.NONE, "Lends the editor to a benchmark.", call -> {
                    lent.complete(call.editor());
                    returned.join();
                }));
        screen = platform.open(
                        folder, "-u", "NONE", "-n", sample.file(folder, bytes).toString())
                .resize(COLUMNS, ROWS)
                .start(":lend<CR>");
        editor = lent.orTimeout(1, TimeUnit.MINUTES).join();
    }

    <T> T get(Class<T> part) {
        return editor.get(part);
    }

    Window window() {
        return get(Windows.class).current();
    }

    Buffer buffer() {
        return window().buffer();
    }

    void ex(String commands) {
        get(Ex.class).run(commands);
    }

    Grid frame() {
        get(Screen.class).redraw();
        return screen.grid();
    }

    @Override
    public void close() {
        buffer().setModified(false);
        returned.complete(true);
        screen.close();
        platform.close();
    }
}
