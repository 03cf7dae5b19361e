package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.Ex;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

class SlowWorkTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"g/^/m0", "g/7/normal x"})
    void anUndoThatIsInterruptedLeavesTheTextAndTheHistoryAsTheyWere(String command) {
        String before = IntStream.range(0, 20_000).mapToObj(line -> line + "\n").collect(Collectors.joining());
        Product.PLATFORM.inEditor(editor -> {
            Buffer buffer = editor.get(Windows.class).current().buffer();
            buffer.settings().set("undolevels", 10);
            buffer.insert(0, Text.of(before));
            buffer.history().endStep();
            editor.get(Ex.class).run(command);
            String after = buffer.text().string();
            try (Subscription unused =
                    buffer.onChange(change -> editor.cancellation().request())) {
                assertThatThrownBy(buffer.history()::undo).isInstanceOf(Cancelled.class);
            }
            editor.cancellation().clear();
            assertThat(buffer.text().string()).isEqualTo(after);
            buffer.history().undo();
            assertThat(buffer.text().string()).isEqualTo(before);
            return true;
        });
    }

    @Test
    void aLargeDosFileIsShownBeforeItIsConverted() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "first\r\n" + "a line of it\r\n".repeat(1_300_000));
        List<String> seen = new CopyOnWriteArrayList<>();
        Listener reading = new Listener("reading", Set.of("BufReadPre"), (editor, event) -> seen.add("read"));
        UserInterface recorder = new UserInterface() {
            @Override
            public String name() {
                return "recorder";
            }

            @Override
            public Device open(Host host, Input input) {
                return new Device() {
                    @Override
                    public int columns() {
                        return 80;
                    }

                    @Override
                    public int rows() {
                        return 24;
                    }

                    @Override
                    public void draw(Grid grid) {
                        seen.add(grid.line(0));
                    }

                    @Override
                    public void close() {}
                };
            }
        };
        try (Platform platform = new Platform(Product.HOME, folder, Map.of("vireo.interface", "recorder"))) {
            platform.offer(UserInterface.class, recorder);
            platform.offer(Listener.class, reading);
            platform.run(folder, Map.of(), List.of("-n", "-c", "q", "f.txt"), new byte[0]);
        }
        // A slow start may show its progress, over nothing.
        assertThat(seen).filteredOn(row -> !row.isEmpty()).startsWith("first", "read");
    }
}
