package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Completion on the command line and while typing, and the window on the history. */
class CompletingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Files.writeString(folder.resolve("alpha1.c"), "");
        Files.writeString(folder.resolve("alpha2.c"), "");
        Files.writeString(folder.resolve("tags"), "area\tf.c\t/^double area(int width, int height) {$/\n");
    }

    private static String menu(Headless vi) {
        return vi.screen().get(22);
    }

    @ParameterizedTest(name = "wildmode={0}")
    @CsvSource(delimiter = '|', textBlock = """
        full              | alpha1.c | false | alpha2.c
        ''                | alpha1.c | false | alpha1.c
        longest           | alpha    | false | alpha
        longest,full      | alpha    | false | alpha1.c
        list              | al       | true  | al
        list:longest,full | alpha    | true  | alpha1.c
        list:full         | alpha1.c | true  | alpha2.c
        """)
    void eachTabFollowsWildmode(String mode, String first, boolean listed, String second) throws IOException {
        try (Headless vi = Product.edit(folder, "x\n")) {
            vi.type(":set nowildmenu wildmode=" + mode + "<CR>:e al<Tab>");
            assertThat(vi.messageLine()).isEqualTo(":e " + first);
            assertThat(menu(vi)).isEqualTo(listed ? "alpha1.c  alpha2.c" : "~");
            assertThat(vi.type("<Tab>").messageLine()).isEqualTo(":e " + second);
            assertThat(vi.type("<Esc>:set wildmode=most<CR>").messageLine()).contains("must be a comma list");
        }
    }

    @Test
    void wildmenuShowsTheMatchesAndTakesArrows() throws IOException {
        try (Headless vi = Product.edit(folder, "x\n")) {
            assertThat(menu(vi.type(":set wildmenu<CR>:e al<Tab>"))).isEqualTo("alpha1.c  alpha2.c");
            Style marked = vi.grid().style(0, 22);
            assertThat(vi.type("<Right>").messageLine()).isEqualTo(":e alpha2.c");
            assertThat(vi.grid().style(10, 22))
                    .isEqualTo(marked)
                    .isNotEqualTo(vi.grid().style(0, 22));
            assertThat(menu(vi.type("x"))).isEqualTo("~");
            assertThat(menu(vi.type("<C-U>set <S-Tab>"))).startsWith("< ");
            assertThat(menu(vi.type("<Esc>"))).isEqualTo("~");
        }
    }

    @Test
    void filecCompletesFileNamesInAnyCommand() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("src/main")).resolve("only.c"), "");
        try (Headless vi = Product.edit(folder, "x\n")) {
            assertThat(vi.type(":set filec=<lt>Esc><CR>:echo sr<Esc> zz<Esc> al<Esc>")
                            .messageLine())
                    .isEqualTo(":echo src/main/only.c zz alpha");
            assertThat(menu(vi)).isEqualTo("alpha1.c  alpha2.c");
        }
    }

    @Test
    void ceditRunsAnEditedLineInTheWindowItCameFrom() throws IOException {
        try (Headless vi = Product.edit(folder, "a a a\n")) {
            vi.type(":set cedit=<lt>C-O><CR>:s/a/b/<CR>:so far<C-O>");
            assertThat(vi.screen()).containsSubsequence("b a a", "s/a/b/", "so far");
            assertThat(vi.type("k0fbrc<CR>").screen()).startsWith("b c a").doesNotContain("so far");
            assertThat(vi.type(":<C-O>is/a/d<CR>x").screen().get(0)).isEqualTo(" c d");
            assertThat(vi.type(":<Up><Up>").messageLine()).isEqualTo(":s/a/c/");
        }
    }

    @Test
    void ceditYieldsToFilecAfterTheFirstCharacter() throws IOException {
        try (Headless vi = Product.edit(folder, "x\n")) {
            assertThat(vi.type(":set cedit=^O filec=^O<CR>:e ta<C-O>").messageLine())
                    .isEqualTo(":e tags");
            assertThat(vi.type("<C-U><C-O>").screen()).anyMatch(row -> row.contains("[Command Line]"));
        }
    }

    @Test
    void theHistoryWindowNeedsNoMoreRoomThanAnyOther() throws IOException {
        try (Headless vi = Product.edit(folder, "one\ntwo\n")) {
            assertThat(vi.resize(40, 5).type(":2<CR>ggq:k").screen())
                    .extracting(row -> row.replaceFirst("  .*", ""))
                    .containsExactly("one", "f.txt", "2", "[Command Line]", "");
            assertThat(vi.type("<CR>x").screen()).startsWith("one", "wo");
        }
    }

    @Test
    void enterIsItselfOutsideTheHistoryWindow() throws IOException {
        try (Headless vi = Product.edit(folder, "one\ntwo\nthree\n")) {
            assertThat(vi.type("q:ijunk<Esc><C-W>k<CR>x<C-W>j:q<CR><CR>x").screen())
                    .startsWith("one", "wo", "hree")
                    .doesNotContain("junk");
            assertThat(vi.type("/ne<CR>Gq/kIo<CR>x").screen()).startsWith("ne", "wo");
        }
    }

    @Test
    void inputtabCompletesFilesAndEx() throws IOException {
        Files.writeString(folder.resolve("beta.c"), "");
        Files.write(folder.resolve("beta.o"), new byte[] {1, 0, 2});
        try (Headless vi = Product.edit(folder, "\n")) {
            vi.type(":set inputtab=filename<CR>ibe<Tab><Esc>:set completebinary<CR>obe<Tab><Esc>");
            vi.type(":set inputtab=ex<CR>ounabb<Tab><CR>set shiftw<Tab><CR>set inputtab=id<Tab><CR>tag ar<Tab><Esc>");
            assertThat(vi.screen())
                    .startsWith(
                            "beta.c", "beta.", "unabbreviate", "set shiftwidth", "set inputtab=identifier", "tag area");
        }
    }

    @Test
    void completeoptChoosesTheMenuAndThePreview() throws IOException {
        try (Headless vi = Product.edit(folder, "area argue\n")) {
            assertThat(vi.type("oar<C-N>").screen()).containsSequence("area", " area", " argue", "~");
            assertThat(vi.type(" are<C-N>").screen()).containsSequence("area area", "~");
            assertThat(vi.type("<Esc>:set completeopt=menuone,preview<CR>oare<C-N>")
                            .screen())
                    .containsSequence("area", " area", "~");
            Files.writeString(folder.resolve("f.c"), "double area(int width, int height) {\n");
            assertThat(vi.type("<C-N><C-N>").messageLine()).contains("Match 1 of 1: double area(int width");
            assertThat(vi.type("<Esc>:set completeopt=<CR>oar<C-N>").screen()).containsSequence("area", "area", "~");
        }
    }

    @Test
    void smartargsShowsArgumentsThatAreNotInTheText() throws IOException {
        Files.writeString(folder.resolve("f.c"), "double area(int width, int height) {\n;\n");
        try (Headless vi = Product.PLATFORM.open(folder, "f.c")) {
            assertThat(vi.type("jiarea(").screen().get(1)).isEqualTo("area(;");
            assertThat(vi.type("<Esc>u:set smartargs<CR>iarea(").screen().get(1))
                    .isEqualTo("area(int width, int height);");
            assertThat(vi.type("2, 3").screen().get(1)).isEqualTo("area(2, 3width, int height);");
            assertThat(vi.type(") + other(").screen().get(1)).isEqualTo("area(2, 3) + other(;");
            assertThat(vi.type("area(<Esc>").screen().get(1)).isEqualTo("area(2, 3) + other(area(;");
        }
    }

    @ParameterizedTest(name = "cleantext={0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
        long  | cwx           | xn$ two
        short | cwx           | x two
        input | cw            | on$ two
        input | cwx           | x two
        long  | cwx<Esc>      | x two
        long  | wcG           | ''
        bs    | wc/end<CR>    | one tw$
        bs    | wc/nd<CR>     | one two$nd
        long  | wc/nd<CR>     | one nd
        long  | iabc<BS><BS>x | axcone two
        bs    | iabc<BS><BS>x | axone two
        long  | iabc<C-U><Right> | one two
        long  | :abc<BS><BS>x | :axc
        ex    | :abc<BS><BS>x | :ax
        """)
    void cleantextSaysHowLongOldTextIsShown(String value, String keys, String row) throws IOException {
        try (Headless vi = Product.edit(folder, "one two\nend\n")) {
            vi.type(":set cleantext=" + value + "<CR>" + keys);
            assertThat(keys.startsWith(":") ? vi.messageLine() : vi.screen().get(0))
                    .isEqualTo(row);
        }
    }

    @Test
    void theCommandLineStepsOverWholeCharacters() throws IOException {
        try (Headless vi = Product.edit(folder, "x\n")) {
            assertThat(vi.type(":a👍🏽e\u0301👍🏽<BS><Left><Left><Right>!").messageLine())
                    .isEqualTo(":a👍🏽!e\u0301");
        }
    }
}
