package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.input.KeyNames;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** What the user sees. */
class ScreenTest {
    @TempDir
    Path folder;

    @Test
    void aKeyWithAltGoesPastTheEndOfOutput() throws IOException {
        try (Headless editor = Product.edit(folder, "one\ntwo\n")) {
            editor.type(":map <M-j> dd<CR>:1,2p<CR>");
            assertThat(editor.type("<M-j>").screen()).startsWith("one", "~");
        }
    }

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
        a<Tab>b                    | $                       | a       b             | 8
        a<Tab>b                    | l                       | a       b             | 7
        a<Tab>b                    | :set list<CR>$          | a^Ib$                 | 3
        a<Tab>b                    | :set ts=3 nu<CR>$       | §  1 a  b§            | 7
        <Esc>[31m<C-A><C-?>\uDCFF\u009b! | $                 | ^[[31m^A^?<ff><9b>!   | 18
        \u6771e\u0301\uD83D\uDE80! | $                       | \u6771e\u0301\uD83D\uDE80! | 5
        """)
    void showsEachKindOfCharacter(String line, String keys, String shown, int cursor) throws IOException {
        try (Headless editor = Product.edit(folder, KeyNames.parse(line) + "\n").type(keys)) {
            assertThat(editor.screen().get(0)).isEqualTo(shown);
            assertThat(editor.grid().cursorColumn()).isEqualTo(cursor);
        }
    }

    @Test
    void longLinesWrapOrScrollSideways() throws IOException {
        try (Headless editor =
                Product.edit(folder, "abcdefghi\u6771klmnopqrstuv\nz\n").resize(10, 5)) {
            assertThat(editor.screen()).startsWith("abcdefghi", "\u6771klmnopqr", "stuv", "z");
            assertThat(editor.type(":set nowrap<CR>").screen()).startsWith("abcdefghi", "z");
            assertThat(editor.type("$").screen()).startsWith("opqrstuv", "");
        }
    }

    @Test
    void aLineTallerThanTheWindowScrollsWithin() throws IOException {
        try (Headless editor = Product.edit(folder, "0123456789".repeat(50_000) + "END\n")) {
            assertThat(editor.type("A!<Esc>").screen().get(22)).isEqualTo("END!");
            assertThat(editor.type("0").screen().get(0)).startsWith("0123");
        }
    }

    @Test
    void everySizeDownToOneCellWorks() throws IOException {
        try (Headless editor =
                Product.edit(folder, "one\t\u6771\ntwo\n").type(":set nu<CR>:vs<CR>:sp<CR>:tabnew<CR>gt")) {
            List<String> before = editor.screen();
            for (int size = 6; size > 0; size--) {
                editor.resize(size, size).type("Ax<Esc>u:set all<CR>q<Esc><C-F><C-B>gg:<Esc>");
            }
            assertThat(editor.resize(80, 24).screen().get(1)).isEqualTo(before.get(1));
            assertThat(folder.resolve(".local/state/vireo/errors.log")).doesNotExist();
        }
    }

    @Test
    void splitsHaveStatusLinesAndOneThatDoesNotFitIsRefused() throws IOException {
        try (Headless editor = Product.edit(folder, "abc\n").resize(41, 6).type(":set noruler<CR><C-W>v<C-W>sx")) {
            assertThat(editor.screen())
                    .startsWith(
                            "bc                  |bc",
                            "~                   |~",
                            "f.txt [+]            ~",
                            "bc                  |~",
                            "f.txt [+]            f.txt [+]");
            assertThat(editor.type(":sp<CR>").messageLine()).isEqualTo("Not enough room for another window");
        }
    }

    @Test
    void escapesInNamesAndMessagesAreShownNotObeyed() throws IOException {
        try (Headless editor = Product.PLATFORM.open(folder, "a\033]0;x\007b")) {
            assertThat(editor.messageLine()).startsWith("\"a^[]0;x^Gb\" [New]");
        }
        assertThat(Product.batch(folder, "\033[2J\n").err()).isEqualTo("Not an editor command: ^[[2J\n");
    }

    @Test
    void longOutputIsPaged() throws IOException {
        try (Headless editor = Product.edit(
                folder,
                IntStream.rangeClosed(1, 40).mapToObj(n -> "n" + n + "\n").collect(Collectors.joining()))) {
            assertThat(editor.type(":%p<CR>").screen()).startsWith("n1").endsWith("n23", "-- More --");
            assertThat(editor.type(" ").screen()).endsWith("n40", "Press ENTER or type a command to continue");
            assertThat(editor.type("x").screen()).contains("40");
        }
    }

    @Test
    void modeRulerSelectionAndMatchesAreShown() throws IOException {
        try (Headless editor = Product.edit(folder, "one two\nthree two\n")) {
            assertThat(editor.type("jA").messageLine()).matches("-- INSERT -- +2,10 +100%");
            assertThat(styled(editor.type("<Esc>ggvl").grid())).isEqualTo("on");
            assertThat(styled(editor.type("<Esc>/thr").grid())).isEqualTo("thr");
            assertThat(styled(editor.type("<Esc>:set hls<CR>/two<CR>").grid())).isEqualTo("twotwo");
            assertThat(styled(editor.type(":noh<CR>").grid())).isEmpty();
        }
    }

    @Test
    void anUnfinishedCommandIsShownAndAnInertOptionSaysSo() throws IOException {
        try (Headless editor = Product.edit(folder, "one\n")) {
            assertThat(editor.type(":set showcmd<CR>2d").messageLine()).matches(" +2d +1,1 +100%");
            assertThat(editor.type("l:set slowopen<CR>").messageLine()).startsWith("Accepted without effect: slowopen");
        }
    }

    private static String styled(Grid grid) {
        return IntStream.range(0, 2 * grid.columns())
                .filter(at -> !grid.style(at % 80, at / 80).equals(Style.PLAIN))
                .mapToObj(at -> grid.glyph(at % 80, at / 80))
                .collect(Collectors.joining());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        :subs<Tab>              | :substitute
        :set shiftw<Tab>=<Tab>  | :set shiftwidth=8
        :set noautoi<Tab>       | :set noautoindent
        :set ff=<Tab><Tab>      | :set ff=dos
        :e su<Tab><Tab>         | :e sub/a\\ b
        :b f.<Tab>              | :b f.txt
        :ta ma<Tab>             | :ta main
        :1<CR>:set<Space>ai<CR>:1<Up> | :1
        :one two<C-W>x<Home>y   | :yone x
        :<C-R><C-W>             | :word
        """)
    void theCommandLineEditsAndCompletes(String keys, String shown) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("a b"), "");
        Files.writeString(folder.resolve("tags"), "main\tf.txt\t1\n");
        try (Headless editor = Product.edit(folder, "word\n")) {
            assertThat(editor.type(keys).messageLine()).isEqualTo(shown);
        }
    }

    @Test
    void historyIsKeptBetweenRuns() throws IOException {
        Product.edit(folder, "a%b\n").type("/a%b<CR>:q<CR>").close();
        assertThat(folder.resolve(".local/state/vireo/history")).hasContent("vireo-history 1\n/\ta%25b\n:\tq\n");
        try (Headless editor = Product.edit(folder, "")) {
            assertThat(editor.type("/<Up>").messageLine()).isEqualTo("/a%b");
        }
    }

    @Test
    void exModeKeepsATranscript() throws IOException {
        try (Headless editor = Product.edit(folder, "one\ntwo\n")) {
            assertThat(editor.type("Q2<CR>s/t/T/<CR>").screen()).endsWith(":2", "two", ":s/t/T/", "Two", ":");
            assertThat(editor.type("vi<CR>x").screen()).startsWith("one", "wo");
        }
    }
}
