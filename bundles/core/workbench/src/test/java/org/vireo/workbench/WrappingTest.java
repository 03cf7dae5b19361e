package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The screen is 20 columns wide. */
class WrappingTest {
    private static final String LINE = "  one two three-four five six seven eight\nend\n";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            linebreak                            |        | `‸  one two three-/four five six seven/eight/end`
            linebreak breakat=\\                 |        | `‸  one two/three-four five six/seven eight/end`
            linebreak                            | 5lgj   | `  one two three-/four ‸five six seven/eight/end`
            showbreak=>>                         | $      | `  one two three-four/>> five six seven ei/>>gh‸t/end`
            breakindent breakindentopt=min:5     |        | `‸  one two three-four/   five six seven ei/  ght/end`
            bri briopt=min:5,shift:2 sbr=> lbr   | 8lgj   | `  one two three-/    >fou‸r five six/    >seven eight/end`
            bri briopt=min:5,shift:2,sbr sbr=>   | $gk    | `  one two three-four/>    five six seven‸/>   eight/end`
            bri sbr=>                            |        | `‸  one two three-four/> five six seven eig/>ht/end`
            nowrap ss=1 sidescrolloff=5          | 18l    | `e two three-fo‸ur fiv/`
            nowrap ss=1 siso=5                   | 3zl    | `ne tw‸o three-four fi/`
            """)
    void aLongLineIsShownSo(String settings, String keys, String expected) throws IOException {
        try (Headless vi = Product.edit(folder, LINE)) {
            vi.type(":set " + settings + (settings.endsWith("\\") ? " " : "") + "<CR>0")
                    .resize(20, 10)
                    .type(keys == null ? "0" : keys);
            List<String> rows = new ArrayList<>(
                    vi.screen().stream().takeWhile(row -> !row.equals("~")).toList());
            Grid grid = vi.grid();
            String row = String.format("%-20s", rows.get(grid.cursorRow()));
            rows.set(
                    grid.cursorRow(),
                    (row.substring(0, grid.cursorColumn()) + "‸" + row.substring(grid.cursorColumn())).stripTrailing());
            assertThat(String.join("/", rows)).isEqualTo(expected);
        }
    }

    @Test
    void aClickLandsOnTheCharacterUnderIt() throws IOException {
        try (Headless vi = Product.edit(folder, LINE)) {
            vi.type(":set lbr sbr=>>><CR>").resize(20, 10);
            assertThat(vi.click(4, 1).type("rX").screen().get(1)).isEqualTo(">>>fXur five six");
        }
    }
}
