package org.vireo.folds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Span;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Folds by indent and by marker. In these texts, ¶ stands between lines. */
class FoldMethodTest {
    private static final String INDENTED = "a¶  b¶    c¶    d¶#e¶  f¶¶  g¶h¶  i";
    private static final String MARKED = "a¶b {{{¶c /*{{{*/¶d }}}¶}}}¶e {{{1¶f {{{2¶g¶h {{{1¶i";

    @TempDir
    Path folder;

    private Headless open(String keys) throws IOException {
        String text = keys.contains("marker") ? MARKED : INDENTED;
        return Product.edit(folder, text.replace('¶', '\n') + "\n").type(":set sw=2 et fcs=fold:\\ <CR>" + keys);
    }

    private static String shown(Headless vi) {
        return String.join(
                        "¶",
                        vi.screen().stream().takeWhile(row -> !row.equals("~")).toList())
                .replaceAll("\\+(-+) +(\\d+) lines?: ", "$1$2 ");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            :set foldmethod=indent<CR>                    | a¶--7 b¶h¶  i
            :set fdm=indent foldlevel=1<CR>               | a¶  b¶---2 c¶#e¶  f¶¶  g¶h¶  i
            :set fdm=indent<CR>zrzrzm                     | a¶  b¶---2 c¶#e¶  f¶¶  g¶h¶  i
            :set fdm=indent<CR>zRzmzmzm                   | a¶--7 b¶h¶  i
            :set fdm=indent foldminlines=0<CR>            | a¶--7 b¶h¶--1 i
            :set fdm=indent foldnestmax=1<CR>zr           | a¶  b¶    c¶    d¶#e¶  f¶¶  g¶h¶  i
            :set fdm=indent foldignore=<CR>               | a¶--3 b¶#e¶--3 f¶h¶  i
            :set fdm=indent foldlevelstart=1<CR>:w g<CR>:e g<CR> | a¶  b¶---2 c¶#e¶  f¶¶  g¶h¶  i
            :set fdm=indent<CR>jzoggzX                    | a¶--7 b¶h¶  i
            :set fdm=indent<CR>Gk>>                       | a¶--9 b
            :set fdm=indent<CR>Gk>>u:set fdl=1 fdl=0<CR>  | a¶--7 b¶h¶  i
            :set fdm=indent<CR>Go  j<Esc>                 | a¶--7 b¶h¶  i¶  j
            :set fdm=indent<CR>jzo:6d<CR>                 | a¶  b¶---2 c¶#e¶¶  g¶h¶  i
            :set fdm=indent<CR>:set fdm=manual<CR>        | a¶  b¶    c¶    d¶#e¶  f¶¶  g¶h¶  i
            :set fdm=marker<CR>                           | a¶--4 b¶--3 e¶--2 h
            :set fdm=marker fdl=1<CR>                     | a¶b {{{¶---2 c¶}}}¶e {{{1¶---2 f¶h {{{1¶i
            :set fdm=marker foldmarker=f,z<CR>          | a¶b {{{¶c /*{{{*/¶d }}}¶}}}¶e {{{1¶--4 {{{2
            :set fdm=marker<CR>:9s/1/2/<CR>               | a¶--4 b¶--5 e
            :set fdm=marker<CR>:2,5foldopen!<CR>:3foldclose<CR> | a¶b {{{¶---2 c¶}}}¶--3 e¶--2 h
            """)
    void theWindowShows(String keys, String rows) throws IOException {
        try (Headless vi = open(keys)) {
            assertThat(shown(vi)).isEqualTo(rows);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            :set fdm=indent sw=2<CR>zR2zji@           | a¶  b¶@    c¶    d¶#e¶  f¶¶  g¶h¶  i
            :set fdm=indent sw=2<CR>2zji@             | a¶  b¶    c¶    d¶#e¶  f¶¶  g¶h¶@  i
            :set fdm=indent sw=2<CR>zRGzki@           | a¶  b¶    c¶    d¶#e¶  f¶¶@  g¶h¶  i
            :set fdm=indent sw=2<CR>zR4G2[zi@         | a¶@  b¶    c¶    d¶#e¶  f¶¶  g¶h¶  i
            :set fdm=indent sw=2<CR>zR3G]z]zi@        | a¶  b¶    c¶    d¶#e¶  f¶¶@  g¶h¶  i
            :set fdm=indent sw=2<CR>jdd               | a¶h¶  i
            :set fdm=indent sw=2<CR>:folddoopen d<CR> | `  b¶    c¶    d¶#e¶  f¶¶  g`
            :set fdm=indent sw=2 fdl=1<CR>:folddoc s/^/>/<CR> | a¶  b¶>    c¶>    d¶#e¶  f¶¶  g¶h¶  i
            :set fdm=marker<CR>zfj                    | a/*{{{*/¶  b/*}}}*/¶    c¶    d¶#e¶  f¶¶  g¶h¶  i
            :set fdm=marker commentstring=#%s<CR>zfjjzfjggzd | a¶  b¶    c#{{{¶    d#}}}¶#e¶  f¶¶  g¶h¶  i
            """)
    void keysChangeTheText(String keys, String text) throws IOException {
        assertThat(Product.afterTyping(folder, INDENTED, keys)).isEqualTo(text);
    }

    @Test
    void theColumnMarksEachLevel() throws IOException {
        try (Headless vi = open(":set fdm=indent fdl=1 foldcolumn=2<CR>")) {
            assertThat(vi.screen()).startsWith("  a", "-   b", "|++---  2 lines: c", "| #e");
            assertThat(vi.type("zR:set fdc=1<CR>").screen()).startsWith(" a", "-  b", "-    c", "2    d", "|#e");
            assertThat(vi.type("zfj").messageLine()).contains("by the indent");
        }
    }

    @ParameterizedTest
    @CsvSource({"indent,1", "indent,2", "indent,3", "marker,4", "marker,5", "marker,6"})
    void foldsThatFollowedEditsAreThoseOfAFreshReading(String method, long seed) throws IOException {
        Random random = new Random(seed);
        List<String> edits = List.of(
                "dd",
                "yyp",
                ">>",
                "<lt><lt>",
                "J",
                "u",
                "<C-R>",
                "$x",
                "0x",
                "o<Esc>",
                "A{{{<Esc>",
                "A}}}<Esc>",
                "A1<Esc>",
                ":m0<CR>",
                "3yyP");
        try (Headless vi = open(":set nofen fdm=" + method + "<CR>")) {
            for (int step = 0; step < 60; step++) {
                vi.type(1 + random.nextInt(10) + "G" + edits.get(random.nextInt(edits.size())));
                vi.with(editor -> {
                    Window window = editor.get(Windows.class).current();
                    Span all = new Span(0, window.buffer().text().length());
                    try (ComputedFolds fresh = new ComputedFolds(
                            editor.scopeOf(this),
                            window,
                            FoldMethod.of(window.settings()).orElseThrow())) {
                        assertThat(editor.get(Decorations.class).folds(window, all))
                                .as(window.buffer().text().string())
                                .isEqualTo(fresh.folds().all().stream()
                                        .map(Stretch::lines)
                                        .toList());
                    }
                });
            }
        }
    }
}
