package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Faces and {@code :color}. */
class ColorTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
        color x light red or #0A0B0C on blue bold|color x     ; color x bold light red or #0a0b0c on blue
        color x red|color x bold|color x                      ; color x bold
        color x red on blue|color x += green italic|color x   ; color x italic green on blue
        color x bold red on blue|color x -= color|color x     ; color x bold on blue
        color x red on blue|color x-=on color|color x         ; color x red
        color x red|color! x green|color x                    ; color x red
        color! x green|calc color("x", "set") color("x")      ; False green
        color termcap.x red or tan|calc color("x", "fg")      ; red or tan
        calc color("char", "like")                            ; string
        color normal on bright white|calc background          ; light
        color x mauve                                         ; No such colour: mauve
        color x #12345                                        ; No such colour: #12345
        color x red on                                        ; A word is missing after "on"
        color x like y|color y like x                         ; y would inherit from itself
        color absent                                          ; No such face: absent
        """)
    void setsAndLists(String commands, String printed) {
        Platform.Outcome outcome = Product.batch(folder, commands.replace('|', '\n') + "\n");
        assertThat(outcome.out() + outcome.err()).isEqualTo(printed + "\n");
    }

    @Test
    void everyListedFaceCanBeSetAgainAsItIsListed() {
        String listing = Product.batch(folder, "color\n").out();
        assertThat(listing.lines()).hasSizeGreaterThan(50);
        assertThat(Product.batch(folder, listing + "color\n").out()).isEqualTo(listing);
    }

    @Test
    void facesInheritAndSuitTheBackground() throws IOException {
        try (Headless editor = Product.edit(folder, "a\n")) {
            editor.type(":color x bold yellow or #000080|color nontext like x underlined|color normal italic<CR>");
            assertThat(editor.grid().style(0, 1))
                    .isEqualTo(new Style(
                            new Color.Palette(11),
                            Color.DEFAULT,
                            Set.of(Style.Attribute.BOLD, Style.Attribute.ITALIC, Style.Attribute.UNDERLINED)));
            assertThat(editor.type(":set bg=light<CR>").grid().style(0, 1).foreground())
                    .isEqualTo(new Color.Rgb(0, 0, 128));
            assertThat(editor.type(":color normal on black<CR>")
                            .grid()
                            .style(0, 1)
                            .foreground())
                    .isEqualTo(new Color.Palette(11));
        }
    }

    @Test
    void aWindowWithoutFocusIsIdle() throws IOException {
        try (Headless editor = Product.edit(folder, "a\n")) {
            Grid grid = editor.type(":color idle on blue|split<CR>").grid();
            assertThat(grid.style(40, 0).background()).isEqualTo(Color.DEFAULT);
            assertThat(List.of(grid.style(0, 20), grid.style(40, 20)))
                    .allMatch(style -> style.background().equals(new Color.Palette(4)));
        }
    }

    @Test
    void theBackgroundIsGuessedAndItsChangesAreEvents() {
        String script = "calc bg\nau BgChanged * calc aufilename\nset bg=light\nset bg=dark\n";
        assertThat(Product.PLATFORM
                        .run(folder, Map.of("COLORFGBG", "0;15"), List.of("-e", "-s"), Utf8.encode(script))
                        .out())
                .isEqualTo("light\ndark\n");
    }
}
