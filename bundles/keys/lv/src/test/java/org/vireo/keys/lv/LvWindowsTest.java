package org.vireo.keys.lv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;

/** Overlapping windows, on a screen of 24 by 10. */
class LvWindowsTest {
    @TempDir
    Path folder;

    private Headless open() throws IOException {
        return LvEditor.open(folder, "aedit", "a line that is wider than the screen¶漢字漢字")
                .resize(24, 10);
    }

    private static String picture(Headless editor) {
        return String.join("\n", editor.screen().subList(0, 8)) + "\n";
    }

    /** The top left and bottom right corners of the current window's border. */
    private static String corners(Headless editor) {
        List<String> found = new ArrayList<>();
        for (int row = 0; row < editor.grid().rows(); row++) {
            for (int column = 0; column < editor.grid().columns(); column++) {
                if (List.of("╔", "╝").contains(editor.grid().glyph(column, row))) {
                    found.add(column + "," + row);
                }
            }
        }
        return String.join(" ", found);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        <Esc>                            | 0,0 23,7
        wc                               | 2,1 23,7
        wcwd                             | 0,0 23,7
        wcwh                             | 0,4 23,7
        wcwhwn                           | 0,0 23,3
        wcwhwd                           | 0,0 23,7
        wcwv                             | 12,0 23,7
        wcwcws                           | 4,2 23,7
        wcwcwswn                         | 0,0 19,5
        wcwcwh<CR>                       | 4,2 23,7
        wmnns<Esc>                       | 0,0 21,6
        wmnnsswt<Esc>                    | 0,0 22,6
        wmnnss<Right><Down><Down><Esc>   | 1,2 22,7
        wcwm<Left><Up><Up><Esc>          | 1,0 22,6
        wmssssssssssswww<Right><Esc>     | 0,0 23,2
        :vsplit<CR>                      | 0,0 11,7
        :resize 2<CR>                    | 0,0 23,3
        wcwvqs2                          | 12,0 23,7
        """)
    void places(String keys, String corners) throws IOException {
        try (Headless editor = open()) {
            assertThat(corners(editor.type(keys))).isEqualTo(corners);
        }
    }

    @Test
    void hidesWhatIsBehindEvenHalfOfACharacter() throws IOException {
        try (Headless editor = open()) {
            assertThat(picture(editor.type("wcinew<Esc>wmnnsss<Down><Esc>"))).isEqualTo("""
                ┌─ 1 f.txt ────────────┐
                │a line that is wider t│
                │ ╔═ 2 …o Name] [+] ═╗ │
                │•║new               ║ │
                │•║•                 ║ │
                │•╚══════════════════╝ │
                │•                     │
                └──────────────────────┘
                """);
            assertThat(editor.grid().cursorColumn()).isEqualTo(6);
            assertThat(editor.grid().cursorRow()).isEqualTo(3);
        }
    }

    @Test
    void aClickChoosesTheWindowInFront() throws IOException {
        try (Headless editor = open()) {
            editor.type("wcf<Esc>").click(10, 4);
            assertThat(editor.messageLine()).startsWith("Win 2");
            assertThat(editor.click(1, 2).messageLine()).startsWith("Win 1  Buf 1  Line 2");
        }
    }

    @Test
    void keepsProportionsAndSurvivesATinyScreen() throws IOException {
        try (Headless editor = open()) {
            editor.type("wcwv").resize(2, 2).resize(1, 1);
            assertThat(corners(editor.resize(48, 20))).isEqualTo("24,0 47,17");
        }
    }

    @Test
    void tilesForViAndGivesTabPagesToWhatDoesNotFit() throws IOException {
        try (Headless editor = open()) {
            editor.type("wcwv:personality vi<CR>");
            assertThat(editor.screen().get(1)).matches(".*\\|~");
            editor.type(":personality aedit<CR>" + "wc".repeat(10) + ":personality vi<CR>");
            editor.resize(80, 40).type(":window<CR>");
            assertThat(editor.screen())
                    .filteredOn(row -> row.matches("\\d+: .*"))
                    .hasSize(12);
            assertThat(editor.screen().get(0)).contains("Name]");
        }
    }
}
