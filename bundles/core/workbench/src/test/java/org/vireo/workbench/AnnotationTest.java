package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Span;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.Style;
import org.vireo.api.window.Annotation;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class AnnotationTest {
    private static final Annotation ON_TWO = Annotation.on(new Span(4, 7));

    @TempDir
    Path folder;

    private Annotations.Layer layer;

    private Headless annotated(String text, Annotation... annotations) throws IOException {
        return Product.edit(folder, text).run(editor -> {
            layer = editor.get(Annotations.class).layer(editor.scopeOf(this), "test");
            layer.set(editor.get(Windows.class).current().buffer(), List.of(annotations));
        });
    }

    private static List<Screen.Caption> rows(String... lines) {
        return Stream.of(lines)
                .map(line -> new Screen.Caption(line, "annotation"))
                .toList();
    }

    private static Annotation everything(Annotation bare) {
        return bare.withFace("error")
                .withSign("E", "error")
                .withInline("[i]", "annotation")
                .withAfter("after", "annotation")
                .withBelow(rows("b1", "b2"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            l                       | `  one/E [i]two after/  b1/  b2/  three`           | 3,0
            j                       | `  one/E [i]two after/  b1/  b2/  three`           | 5,1
            jj                      | `  one/E [i]two after/  b1/  b2/  three`           | 2,4
            j$                      | `  one/E [i]two after/  b1/  b2/  three`           | 7,1
            ji                      | `  one/E [i]two after/  b1/  b2/  three`           | 2,1
            jix                     | `  one/E x[i]two after/  b1/  b2/  three`          | 3,1
            jAx                     | `  one/E [i]twox after/  b1/  b2/  three`          | 9,1
            Onew<Esc>               | `  new/  one/E [i]two after/  b1/  b2/  three`     | 4,0
            jdd                     | one/three                                          | 0,1
            jddu                    | `  one/E [i]two after/  b1/  b2/  three`           | 5,1
            J                       | `E one [i]two after/  b1/  b2/  three`             | 5,0
            Gdd                     | `  one/E [i]two after/  b1/  b2`                   | 5,1
            :set nu<CR>             | `    1 one/E   2 [i]two after/      b1/      b2/    3 three` | 6,0
            :set scl=no<CR>         | one/[i]two after/b1/b2/three                       | 0,0
            :set nowrap<CR>j        | `  one/E [i]two after/  b1/  b2/  three`           | 5,1
            :1,2fold f<CR>:set scl=no<CR> | f/three                                      | 0,0
            :display markdown<CR>G  | `E one [i]two three after/  b1/  b2`               | 13,0
            """)
    void theyAreShownWithTheirTextAndMotionsPassOverThem(String keys, String rows, String cursor) throws IOException {
        try (Headless vi = annotated("one\ntwo\nthree\n", everything(ON_TWO))) {
            assertThat(vi.type(keys).screen().stream()
                            .takeWhile(row -> !row.equals("~"))
                            .map(row -> row.replaceAll(" -+$", "")))
                    .containsExactly(rows.split("/", -1));
            assertThat(vi.grid().cursorColumn() + "," + vi.grid().cursorRow()).isEqualTo(cursor);
        }
    }

    @Test
    void theyAreNeverInTheFileAndGoWithTheirLayer() throws IOException {
        try (Headless vi = annotated("one\ntwo\n", everything(ON_TWO))) {
            assertThat(vi.grid().style(5, 1)).isEqualTo(vi.grid().style(0, 1)).isNotEqualTo(Style.PLAIN);
            vi.type("jyyp:w<CR>").run(editor -> layer.close());
            assertThat(vi.screen()).startsWith("one", "two", "two", "~");
            assertThat(vi.grid().style(0, 1)).isEqualTo(Style.PLAIN);
        }
        assertThat(folder.resolve("f.txt")).hasContent("one\ntwo\ntwo\n");
    }

    @Test
    void oneOnALineLastsAsLongAsTheLine() throws IOException {
        try (Headless vi = annotated("one\ntwo\n", Annotation.on(new Span(4, 4)).withSign(">>>", "normal"))) {
            assertThat(vi.type("jSnew<Esc>").screen()).startsWith("  one", ">>new");
            assertThat(vi.type("dd").screen()).startsWith("one", "~");
        }
    }

    @Test
    void aWrappedLineMakesRoomForInlineText() throws IOException {
        try (Headless vi = annotated(
                "abcdefghijklmnopqrstuvwxy\nend\n",
                Annotation.on(new Span(2, 2)).withInline("123", "normal"))) {
            assertThat(vi.resize(12, 8).type("$").screen()).startsWith("ab123cdefghi", "jklmnopqrstu", "vwxy", "end");
            assertThat(List.of(vi.grid().cursorColumn(), vi.grid().cursorRow())).containsExactly(3, 2);
            assertThat(vi.click(6, 0).type("x").screen()).startsWith("ab123cefghij");
            assertThat(vi.type(":set nowrap ss=1<CR>0fl").screen().get(0)).endsWith("l");
        }
    }

    @Test
    void textInThemStaysText() throws IOException {
        String hostile = "\033[2J\n\u202e";
        Annotation annotation = ON_TWO.withSign(hostile, "x")
                .withInline(hostile, "x")
                .withAfter(hostile, "x")
                .withBelow(rows(hostile));
        try (Headless vi = annotated("one\ntwo\n", annotation)) {
            assertThat(vi.screen()).startsWith("  one", "^[^[[2J^J<202e>two ^[[2J^J<202e>", "  ^[[2J^J<202e>");
        }
    }

    @Test
    void theyArePrinted() throws IOException {
        try (Headless vi = annotated("one\ntwo\nthree\n", everything(ON_TWO))) {
            vi.type(":set nolpheader lptype=dumb<CR>:lpr out<CR>");
        }
        assertThat(Files.readAllLines(folder.resolve("out")))
                .startsWith("  one", "E [i]two after", "  b1", "  b2", "  three");
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "syntax c", "hex", "html", "markdown", "man"})
    void theCursorStaysOnItsCharacterInEveryModeWhateverIsAdded(String mode) throws IOException {
        Random random = new Random(mode.hashCode());
        String text = IntStream.range(0, 60)
                .mapToObj(line -> "word" + line + " and some more text Q\n\n")
                .collect(Collectors.joining());
        Annotation[] annotations = random.longs(80, 0, text.length())
                .mapToObj(at -> everything(Annotation.on(new Span(at, at + 3))))
                .toArray(Annotation[]::new);
        List<String> moves =
                List.of("<C-F>", "<C-B>", "5<C-E>", "5<C-Y>", "zt", "zb", "zz", "G", "gg", "<C-D>", "H", "L");
        try (Headless vi = annotated(text, annotations)) {
            vi.type(":display " + mode + "<CR>").resize(mode.equals("hex") ? 100 : 30, 12);
            for (int step = 0; step < 40; step++) {
                vi.type(moves.get(random.nextInt(moves.size())));
                Grid grid = vi.type("/Q<CR>").grid();
                assertThat(grid.glyph(grid.cursorColumn(), grid.cursorRow()))
                        .as(String.join("\n", vi.screen()))
                        .isIn("Q", "5");
            }
        }
    }
}
