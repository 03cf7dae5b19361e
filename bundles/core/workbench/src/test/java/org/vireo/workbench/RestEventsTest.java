package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Scheduler;
import org.vireo.api.event.Autocommands;
import org.vireo.api.input.Keyboard;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The events that say what has become of the cursor, the text, the screen and the faces. */
class RestEventsTest {
    @TempDir
    Path folder;

    private final List<String> heard = new CopyOnWriteArrayList<>();

    private Headless listening() throws IOException {
        return Product.edit(folder, "one\ntwo\n")
                .with(editor -> Stream.of(
                                "CursorMoved CursorMovedI TextChanged TextChangedI TextYankPost VimResized ColorScheme FocusLost"
                                        .split(" "))
                        .forEach(name -> editor.get(Autocommands.class).add(name, "*", event -> heard.add(name))));
    }

    /** A blank parts what is typed at one go. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            l l                      │ CursorMoved CursorMoved
            llj                      │ CursorMoved
            lh                       │ ''
            x u                      │ TextYankPost TextChanged TextChanged
            "_x                      │ TextChanged
            yy                       │ TextYankPost
            :%y|y<CR>                │ TextYankPost TextYankPost
            i a <Left>               │ CursorMovedI TextChangedI CursorMovedI
            :new<CR>                 │ CursorMoved
            :pers<Space>easy<CR> a   │ CursorMovedI TextChangedI
            :col<Space>bold<Space>red<CR> :col<Space>bold<Space>red<CR> │ ColorScheme
            """)
    void eachFiresOnceAtRest(String keys, String expected) throws IOException {
        try (Headless screen = listening()) {
            Stream.of(keys.split(" ")).forEach(screen::type);
            assertThat(String.join(" ", heard)).isEqualTo(expected);
        }
    }

    @Test
    void theScreenAndTheFocusHaveEvents() throws IOException {
        try (Headless screen = listening()) {
            screen.resize(60, 20)
                    .with(editor -> editor.get(Keyboard.class).input().focusChanged(false))
                    .type("");
            assertThat(heard).containsExactly("VimResized", "FocusLost");
        }
    }

    @Test
    void aTimersChangeIsAnnounced() throws IOException {
        try (Headless screen = listening()) {
            screen.with(editor -> editor.get(Scheduler.class)
                    .soon(() -> editor.get(Windows.class).current().buffer().insert(4, Text.of("x"))));
            assertThat(heard).containsExactly("TextChanged");
        }
    }

    @Test
    void aHookThatChangesTheTextDoesNotSetItselfOff() throws IOException {
        try (Headless screen = Product.edit(folder, "one\n")) {
            assertThat(screen.type(":au TextChanged * s/$/!/<CR>")
                            .type("x")
                            .type("l")
                            .screen())
                    .startsWith("ne!");
        }
    }
}
