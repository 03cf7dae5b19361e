package org.vireo.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Restrictions, sorting, browsing, headers, the faces of kinds, and the pages of buffers and options. */
class TagsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeProject() throws IOException {
        write("f.txt", "draw\n");
        write("a.cc", "// a\nvoid Box::draw() {}\nvoid pal(Box b) {}\nstatic int own;\nstatic int both;\n");
        write(
                "b.cc",
                "struct p {\n int val;\n};\nstruct q {\n int val;\n};\nvoid Pen::draw() {}\nvoid draw() {}\nint both;\n");
        write("tags", """
                Box::draw\ta.cc\t2
                both\ta.cc\t/^static int both;$/;"\tv\tfile:
                both\tb.cc\t/^int both;$/;"\tv
                draw\ta.cc\t/^void Box::draw() {}$/;"\tf\tclass:Box
                draw\tb.cc\t/^void Pen::draw() {}$/;"\tf\tclass:Pen
                draw\tb.cc\t/^void draw() {}$/;"\tf
                own\ta.cc\t/^static int own;$/;"\tv\tfile:
                pal\ta.cc\t/^void pal(Box b) {}$/;"\tkind:f
                val\tb.cc\t/^struct q {$/;/^ int val;$/;"\tm\tstruct:q
                """);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            tag draw                                  | a.cc 2
            tag draw class:Pen                        | b.cc 7
            tag draw class:Ink                        | b.cc 8
            tag draw class:=Ink,Pen                   | b.cc 7
            tag draw class:=Ink class:=Pen            | b.cc 7
            tag struct:=                              | b.cc 5
            tag pal class:/Box                        | a.cc 3
            tag draw tagfile:b.cc                     | b.cc 7
            tag draw class:+Pen                       | b.cc 7
            tag draw class:-Box,Pen                   | b.cc 8
            tag pal class:+Pen;tag draw               | b.cc 7
            tag draw class:+Pen;tag draw class:+Box   | a.cc 2
            tag draw;tag draw                         | b.cc 7
            tag draw;pop;tag draw                     | a.cc 2
            tag draw;tag draw;tag own;tag draw        | b.cc 7
            tag nothing,pal                           | a.cc 3
            tag Box::draw                             | a.cc 2
            tag both                                  | b.cc 9
            edit a.cc;tag both                        | a.cc 5
            tag own                                   | a.cc 4
            tag pal " a comment                       | a.cc 3
            """)
    void restrictionsAndHintsChooseTheTag(String commands, String place) {
        assertThat(batch(commands.replace(';', '\n') + "\ncalc filename current(\"line\")\n"))
                .isEqualTo(new Platform.Outcome(0, place + "\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"draw class:=Ink", "pal class:/Pen", "no:such", "class:+Pen"})
    void whatNothingMeetsIsNotFound(String arguments) {
        assertThat(batch("tag " + arguments + "\n").err()).isEqualTo("Tag not found: " + arguments + "\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            browse draw             | draw draw draw
            browse b.cc             | both draw draw val
            edit b.cc;browse        | both draw draw val
            browse class:/Pen       | draw
            browse Pen              | draw
            browse kind:=v          | both both own
            browse! tagfile:c.cc    | far
            """)
    void browseListsWhatMatches(String commands, String names) throws IOException {
        write("more", "far\tc.cc\t1\n");
        String page = batch("set tags=tags:more\n" + commands.replace(';', '\n') + "\n%p\n")
                .out();
        assertThat(page.lines().filter(line -> line.startsWith("<a")).map(line -> line.replaceAll("<a.*?>|</a>.*", "")))
                .containsExactly(names.split(" "));
    }

    @Test
    void browseLeadsToTheTagAndBack() throws IOException {
        try (Headless editor = Product.edit(folder, "draw\n")) {
            assertThat(editor.type("x:browse draw<CR>").screen())
                    .contains("Browse draw (3 matches)", "draw  b.cc  void Pen::draw() {}");
            Grid grid = editor.type("<Tab><CR>").grid();
            assertThat(grid.line(grid.cursorRow())).isEqualTo("void Pen::draw() {}");
            assertThat(editor.type("<C-T>").screen()).contains("Browse draw (3 matches)");
            assertThat(editor.type("<C-T>").screen()).startsWith("raw");
            assertThat(editor.type(":sbrowse nothing<CR>").messageLine()).startsWith("No tags match nothing");
            assertThat(editor.type(":sbrowse val<CR>").screen()).contains("Browse val (1 match)", "raw");
        }
    }

    @Test
    void browseTakesTheUsersTemplate() throws IOException {
        write("own/elvis.bro", "$2 for $1\n\n(toupper($1)) in $2\n\nend\n");
        assertThat(batch("set elvispath=" + folder.resolve("own") + "\nbrowse both\n%p\n")
                        .out())
                .isEqualTo("2 for both\nBOTH in a.cc\nBOTH in b.cc\nend\n");
    }

    @Test
    void includepathFindsHeaders() throws IOException {
        write("inc/sys/x.h", "far\n");
        write("near.h", "near\n");
        assertThat(batch("set includepath=none:inc\ntag <sys/x.h>\np\npop\ntag \"near.h\"\np\ntag <near.h>\n"))
                .isEqualTo(new Platform.Outcome(1, "far\nnear\n", "Not found along includepath: near.h\n"));
    }

    @Test
    void tagkindAndTaglibraryColourNames() throws IOException {
        write("own/tags", "puts\tio.h\t1;\"\tf\nfield\tio.h\t2;\"\tm\tstruct:s\n");
        write("m.c", "pal(); puts(); field; /* pal */\n");
        try (Headless editor = Product.PLATFORM.open(folder, "m.c")) {
            editor.type(":let elvispath=elvispath;\":" + folder.resolve("own") + "\"<CR>");
            editor.type(":color kindf on red<CR>:color lib on blue<CR>");
            assertThat(backgrounds(editor)).containsOnly(Color.DEFAULT);
            Color red = new Color.Palette(1);
            assertThat(backgrounds(editor.type(":set tagkind<CR>")))
                    .containsExactly(red, Color.DEFAULT, Color.DEFAULT, Color.DEFAULT);
            assertThat(backgrounds(editor.type(":set notagkind taglibrary<CR>")))
                    .containsExactly(Color.DEFAULT, new Color.Palette(4), Color.DEFAULT, Color.DEFAULT);
        }
    }

    @Test
    void errlinesMovesTheErrors() throws IOException {
        write("errors", "b.cc:1: first\nb.cc:4: second\nb.cc:4: third\n");
        assertThat(batch("errlist errors\n1d\ncalc errlines buflines\ncn\np\nset errlines=7\ncn\np\nq!\n")
                        .out())
                .isEqualTo("9 8\nstruct q {\n};\n");
    }

    @Test
    void bbrowseLeadsToABuffer() throws IOException {
        try (Headless editor = Product.edit(folder, "mine\n")) {
            assertThat(editor.type(":e a.cc<CR>x:bbrowse<CR>").screen())
                    .contains("  1  f.txt", "  2  a.cc  [Modified]");
            assertThat(editor.type("<CR>").screen()).startsWith("mine");
            assertThat(editor.type(":sbbrowse<CR>").screen()).contains("mine").doesNotContain("  3  Buffer list");
            assertThat(editor.type(":bbrowse!<CR>").screen()).contains("  3  Buffer list");
        }
    }

    @Test
    void optionsShowsValuesAndHelp() throws IOException {
        try (Headless editor = Product.edit(folder, "mine\n")) {
            String page = String.join(
                    "\n",
                    editor.type(":set tagprg=a<lt>b<CR>:options ^tagprg$<CR>").screen());
            assertThat(page).contains("global", "tagprg=a<b (tp)", "A command that prints", "mine");
            assertThat(String.join("\n", editor.type(":options syntax<CR>").screen()))
                    .contains("includepath=")
                    .doesNotContain("tagprg");
            assertThat(editor.type(":options qqq<CR>").messageLine()).startsWith("No option matches qqq");
        }
        assertThat(batch("options\n%p\n").out()).contains("<h2 id=\"buf\">", "<b>noautoindent</b>");
    }

    private static List<Color> backgrounds(Headless editor) {
        return Stream.of(0, 7, 15, 25)
                .map(column -> editor.grid().style(column, 0).background())
                .toList();
    }

    private Platform.Outcome batch(String script) {
        return Product.batch(folder, script, "f.txt");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).resolve("..").normalize());
        Files.writeString(folder.resolve(name), text);
    }
}
