package org.vireo.guides;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The highlights around the cursor. */
class HighlightsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            set hlobject=a( hllayers=1  # ......11111.........
            set hlo=a( hll=2            # ..111122222111......
            set hlo=a( hll=9            # ..111122222111......
            set hlo=iw,i( hll=2         # .......211..........
            set hlo=Va( hll=1           # 11111111111111111111
            set hlo=a(                  # ....................
            set hlo=a[ hll=1            # ....................
            set cursorline              # 11111111111111111111
            """)
    void objectsAroundTheCursorAreHighlighted(String command, String layers) throws IOException {
        try (Headless editor = Product.edit(folder, "a (b, (c d) e) [f]\nnext\n")) {
            Grid grid = editor.type("fc:" + command + "<CR>").grid();
            assertThat(IntStream.range(0, 20)
                            .mapToObj(column -> ".12"
                                    .substring(
                                            grid.style(column, 0).attributes().size())
                                    .substring(0, 1))
                            .collect(Collectors.joining()))
                    .isEqualTo(layers);
            assertThat(grid.style(0, 1)).isEqualTo(Style.PLAIN);
            assertThat(grid.cursorColumn()).isEqualTo(7);
        }
    }
}
