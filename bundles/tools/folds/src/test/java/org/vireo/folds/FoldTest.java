package org.vireo.folds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.ui.Color;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Folds and regions. The file has the numbers from 1 to 12, one a line. */
class FoldTest {
    private static final String NUMBERS =
            IntStream.rangeClosed(1, 12).mapToObj(number -> number + "\n").collect(Collectors.joining());

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            :2,11fold ($1) lines<CR>                          | 1/10 lines/12
            :2,11fold a<CR>:set nofolding<CR>:4,10d<CR>       | 1/2/3/11/12
            :2,11fold a<CR>:3,10fold b<CR>2Gzo                | 1/2/b/11/12
            :2,11fold a<CR>:3,10fold b<CR>2G<Tab>j<Tab><Tab>  | 1/2/b/11/12
            :2,11fold a<CR>:3,10fold b<CR>zR5Gzc              | 1/2/b/11/12
            :2,11fold a<CR>:3,10fold b<CR>zR5G2zc             | 1/a/12
            :2,11unfold a<CR>:3,10unfold b<CR>zM              | 1/a/12
            :2,11fold a<CR>:3,10fold b<CR>2Gzd                | 1/2/b/11/12
            :2,6fold a<CR>:3,11fold b<CR>                     | 1/2/b/12
            jzf9j                                             | 1/+-- 10 lines: 2/12
            jV11Gzf                                           | 1/+-- 10 lines: 2/12
            j10zF:5d<CR>                                      | 1/+-- 9 lines: 2/12
            :2,11fold a<CR>2Gdd                               | 1/12
            :2,11fold a<CR>ggdj                               | 12
            :2,11fold a<CR>5GV:d<CR>                          | 1/12
            :2,11fold a<CR>2Gddu:fold<CR>                     | 1/a/12
            :2,11fold a<CR>2Gddu<C-R>                         | 1/12
            :2,11fold a<CR>2Gccx<Esc>u:2fold<CR>              | 1/a/12
            :2,11fold a<CR>2Gox<Esc>                          | 1/a/x/12
            :2,11fold a<CR>5GOx<Esc>                          | 1/x/a/12
            :2,11fold a<CR>2Gddp:fold<CR>                     | 1/12/a
            :2,11fold a<CR>:2,11m0<CR>                        | a/1/12
            :2,11fold a<CR>ggyyjp                             | 1/a/1/12
            :2,11fold a<CR>:1,3d<CR>                          | a/12
            :2,11fold a<CR>:10,$d<CR>                         | 1/a
            :2,11fold a<CR>:10,$d<CR>:undo<CR>                | 1/a/12
            :2,11fold a<CR>:%s/$/ and more/<CR>               | 1 and more/a/12 and more
            :2,11fold a<CR>:g/1/d<CR>:undo<CR>                | 1/a/12
            :2,5fold a<CR>:6,11fold b<CR>:5join<CR>           | 1/a/b/12
            :2,11fold a<CR>:10join<CR>:undo<CR>               | 1/a/12
            :2,11fold a<CR>:4,10d<CR>2Gix<Esc>                | 1/x2/3/11/12
            """)
    void theWindowShows(String keys, String rows) throws IOException {
        try (Headless editor = Product.edit(folder, NUMBERS)) {
            assertThat(editor.type(keys).screen().stream()
                            .takeWhile(row -> !row.equals("~"))
                            .map(row -> row.replaceAll(" -+$", "")))
                    .containsExactly(rows.split("/", -1));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2,4reg comment hi there;6reg string;7reg string;%reg | 2,4 region comment hi there;6,7 region string
            2,9reg a;4,5reg b;8unregion;%reg                     | 2,3 region a;4,5 region b;6,7 region a;9,9 region a
            2,3fold \\(a\\) ($1 * 2) $1;calc folded(2)             | (a) 4 2
            2,3reg a;4,5reg b;%unr a;%reg                        | 4,5 region b
            2,4reg a note;6reg a;3,6chregion a b;%reg            | 2,4 region b note;6,6 region b
            2,4reg a note;3chr a b other;%reg                    | 2,4 region b other
            3,5reg a;1d;%reg;1,$d;%reg;undo;%reg                 | 2,4 region a;2,4 region a
            2,5fold a;3,4fold b;2,6m9;calc foldcommands          | 5,8fold a;6,7fold b
            2,5fold a;4,7m$;calc foldcommands                    | 2,3fold a
            2,3fold a;6,9fold b;2,3m7;calc foldcommands          | 4,9fold b;6,7fold a
            5,6reg a;5,6m0;%reg;undo;%reg;redo;%reg              | 1,2 region a;5,6 region a;1,2 region a
            set ul=9;3,5reg a;4m0;4m0;undo;undo;%reg             | 3,5 region a
            set ul=9;4,6reg a;3j 3;2,5m7;2j 3;undo 3;%reg        | 4,6 region a
            2,3reg a;4,5reg b;3join;%reg                         | 2,3 region a;4,4 region b
            2,3reg a note;2;calc currentregion regioncomment     | a note
            2,9fold a;3,5fold b;4unfold;calc folded(4) unfolded(4) | b a
            2,9fold a;3,5fold b;unfold! a;calc unfolded(4)       | b
            2,9fold a;3,5unfold b;let x=foldcommands;%nofold!;let foldcommands=x;calc foldcommands | 2,9fold a;3,5unfold b
            let regioncommands="11,40region a b\\n50,60region c";calc regioncommands | 11,12region a b
            2,11fold a;set nolpheader lpnumber;lpr !cat          | `     1  1;     2  a;    12  12`
            """)
    void aScriptPrints(String script, String output) throws IOException {
        Files.writeString(folder.resolve("f.txt"), NUMBERS);
        Platform.Outcome outcome = Product.batch(folder, script.replace(';', '\n') + "\nq!\n", "f.txt");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out().lines()).containsExactly(output.split(";", -1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            2,3fold                 | There is no fold here
            fold lost               | No such fold: lost
            calc folded(13)         | There is no line 13
            region a/b              | Not a name for a face
            chregion a              | Give the old face and the new one
            set foldcommands=1,2!ls | Not a range and a command
            """)
    void badInputIsNamed(String command, String complaint) throws IOException {
        Files.writeString(folder.resolve("f.txt"), NUMBERS);
        assertThat(Product.batch(folder, command + "\nq!\n", "f.txt").err()).contains(complaint);
    }

    @Test
    void aFoldIsLookedIntoWhileAMatchInItAwaitsAnAnswer() throws IOException {
        try (Headless editor = Product.edit(folder, NUMBERS)) {
            assertThat(editor.type(":2,11fold a<CR>:%s/5/x/c<CR>").screen()).contains("4", "5", "6");
            assertThat(editor.type("y").screen()).doesNotContain("4", "x");
            assertThat(editor.type(":set incsearch<CR>gg/7").screen()).contains("7");
            assertThat(editor.type("<CR>").screen()).contains("x", "7");
        }
    }

    @Test
    void aRegionIsDrawnInItsFaceToTheEdge() throws IOException {
        try (Headless editor = Product.edit(folder, NUMBERS)) {
            editor.type(":color notes on blue<CR>:2,3region notes<CR>");
            assertThat(IntStream.range(0, 4)
                            .mapToObj(row -> editor.grid().style(79, row).background()))
                    .containsExactly(Color.DEFAULT, new Color.Palette(4), new Color.Palette(4), Color.DEFAULT);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void undoingAnyEditsBringsThemAllBack(long seed) throws IOException {
        Random random = new Random(seed);
        List<String> edits = List.of("d", "d 3", "join", "t0", "m0", ",5m7", "s/$/\\r/", "s/./xx/", "j 3");
        StringBuilder keys =
                new StringBuilder(":2,9unfold a<CR>:3,5unfold b<CR>:10,11unfold c<CR>:4,6reg d<CR>:7,9reg e<CR>");
        for (int step = 0; step < 4; step++) {
            keys.append(":" + (2 + random.nextInt(3)) + edits.get(random.nextInt(edits.size())) + "<CR>");
        }
        try (Headless editor = Product.edit(folder, NUMBERS)) {
            editor.type(keys + ":earlier 99<CR>:calc foldcommands; regioncommands<CR>");
            assertThat(String.join("", editor.screen()))
                    .as(keys.toString())
                    .contains("2,9unfold a", "3,5unfold b", "10,11unfold c", "4,6region d", "7,9region e");
        }
    }
}
