package org.vireo.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** {@code wrapmargin} and {@code textwidth}, which are one setting. */
class MarginTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            set wm=10                 │ 70 10
            set tw=60                 │ 60 20
            set wraplen=60            │ 60 20
            set tw=60 wm=5            │ 75 5
            set tw=60 wm=0            │ 0 0
            set tw=100                │ 100 0
            set tw=100 wm=0           │ 100 0
            set wm=10|set wm+=2       │ 68 12
            set wm=10|set wm&         │ 0 0
            set wm=10|e other         │ 70 10
            setlocal wm=10|e other    │ 0 0
            set columns=40 wm=10      │ 30 10
            set wm=10 columns=75      │ 70 5
            set tw=60|try set wm=80   │ 60 20
            """)
    void eachFollowsTheOther(String commands, String widthAndMargin) {
        assertThat(Product.batch(folder, commands.replace('|', '\n') + "\ncalc tw wm\n", "f")
                        .out())
                .isEqualTo(widthAndMargin + "\n");
    }

    @Test
    void aMarginThatLeavesNoRoomIsRefused() {
        assertThat(Product.batch(folder, "set wm=80\n").err())
                .isEqualTo("wrapmargin must be less than the window's width, 80\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            set wraplen=72 wrapmargin=0 │                 │ 72
            set wraplen=0 wrapmargin=8  │                 │ 72
            set wm=8 wm=0               │                 │ 0
            set ml                      │ vim: tw=72 wm=0 │ 72
            set ml wm=8                 │ vim: wm=0       │ 0
            """)
    void filesWrittenForNviOrVimKeepTheirMeaning(String exrc, String modeline, String width) throws IOException {
        Files.writeString(folder.resolve("rc"), exrc + "\n");
        Files.writeString(folder.resolve("f"), modeline + "\n");
        assertThat(Product.batch(folder, "calc tw\n", "-u", "rc", "f").out()).isEqualTo(width + "\n");
    }

    @Test
    void resizingChangesOnlyTheMargin() throws IOException {
        try (Headless editor = Product.edit(folder, "a\n")) {
            assertThat(editor.type(":set wm=10<CR>")
                            .resize(100, 24)
                            .type(":calc tw wm<CR>")
                            .messageLine())
                    .startsWith("70 30");
        }
    }

    @Test
    void aStartUpFileMeasuresTheRealTerminal() throws IOException {
        Files.writeString(folder.resolve("rc"), "set wm=10\nlet a=columns\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("stty cols 50; vireo -u rc -c 'calc \"width\" tw \"of\" a'<CR>");
            assertThat(tmux.await("width 4").screen()).contains("width 40 of 50");
        }
    }
}
