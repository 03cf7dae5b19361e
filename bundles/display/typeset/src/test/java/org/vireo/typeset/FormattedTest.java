package org.vireo.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Editing through the formatted modes. */
class FormattedTest {
    @TempDir
    Path folder;

    private Headless open(String mode, String source) throws IOException {
        Files.write(folder.resolve("f.txt"), Utf8.encode(source.replace('¶', '\n') + "\n"));
        return Product.PLATFORM.open(folder, "f.txt").resize(30, 24).type(":display " + mode + "<CR>");
    }

    /** The window's rows, with ¶ between them. */
    private static String shown(Headless editor) {
        return editor.screen().stream()
                .limit(23)
                .takeWhile(row -> !row.equals("~"))
                .collect(Collectors.joining("¶"));
    }

    private String saved(Headless editor) throws IOException {
        editor.type("<Esc>:w<CR>");
        return Product.read(folder.resolve("f.txt")).stripTrailing().replace('\n', '¶');
    }

    @ParameterizedTest(name = "{2} on {1}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '§', textBlock = """
            html     => <p>é\udcff🚀 <b>bold</b> x</p>        => /bold<CR>cwsoft      => <p>é\udcff🚀 <b>soft</b> x</p>
            html     => <p>one</p><hr><p>two</p>              => /one<CR>jjx          => <p>one</p><hr><p>wo</p>
            html     => <p>aaaaaaaaaaaaaaaaaaaaaaaaaaa bcdef  => /aa<CR>ljx           => <p>aaaaaaaaaaaaaaaaaaaaaaaaaaa bdef
            html     => <table border><tr><td>a<td>p<tr><td>c<td>q</table> => /p<CR>jrQkrP => <table border><tr><td>a<td>P<tr><td>c<td>Q</table>
            html     => <p>a<b>x</b>c                         => /a<CR>llx            => <p>a<b>x</b>
            markdown => é **ab**¶¶- cd                        => /b<CR>xjj$rD          => é **a**¶¶- cD
            markdown => a|b¶-|-¶`\\|` xy|z                    => /x<CR>lx             => a|b¶-|-¶`\\|` x|z
            """)
    void edits(String mode, String source, String keys, String result) throws IOException {
        try (Headless editor = open(mode, source)) {
            assertThat(saved(editor.type(keys))).isEqualTo(result);
        }
    }

    @ParameterizedTest
    @CsvSource({"html, <p>end</p>¶<p>next</p>", "markdown, end¶¶next", "html, <table><tr><td>end</td></tr></table>"})
    void blanksJustTypedMoveTheCursor(String mode, String source) throws IOException {
        try (Headless editor = open(mode, source)) {
            editor.type("/end<CR>lla").type(" ").type(" ");
            assertThat(editor.grid().cursorRow()).isZero();
            assertThat(editor.grid().cursorColumn()).isEqualTo(5);
            editor.type("<BS>");
            assertThat(editor.grid().cursorColumn()).isEqualTo(4);
            assertThat(editor.type(" ").type("x").screen().get(0)).isEqualTo("end x");
        }
    }

    @Test
    void aTagShowsWhileItIsTyped() throws IOException {
        try (Headless editor = open("html", "<p>one two</p>")) {
            assertThat(shown(editor.type("/two<CR>i<lt>").type("b"))).isEqualTo("one <btwo</p>");
            assertThat(shown(editor.type(">"))).isEqualTo("one two");
        }
    }

    @Test
    void markupIsRevealedEverywhereOrAtTheCursor() throws IOException {
        try (Headless editor = open("html", "a <b>x</b> <i>&lt;</i></u>")) {
            assertThat(shown(editor.type(":set list<CR>"))).isEqualTo("a <b>x</b> <i>&lt;</i></u>");
            assertThat(shown(editor.type(":set nolist smu<CR>/b<CR>"))).isEqualTo("a <b>x <");
            assertThat(shown(editor.type("n"))).isEqualTo("a x</b> <");
            assertThat(shown(editor.type("gg0"))).isEqualTo("a x <");
        }
    }

    @Test
    void wideRowsScrollSidewaysUnderNowrap() throws IOException {
        try (Headless editor = open("html", "<pre>" + "a".repeat(60) + "END</pre>")) {
            assertThat(shown(editor.type(":set nowrap<CR>"))).doesNotContain("END", "¶");
            assertThat(shown(editor.type("/D<CR>"))).contains("aEND");
        }
    }

    @Test
    void aLargeTextFollowsTypingAtOnceAndIsReadAgainAtAPause() throws IOException {
        try (Headless editor =
                open("html", "<p>one two</p><p><a href=#z>link</a>" + "<p>word</p>".repeat(10_000) + "<p id=z>last")) {
            assertThat(shown(editor.type("/two<CR>cwand ").type("more").type("<BS>e")))
                    .startsWith("one and more¶¶link");
            assertThat(editor.type("<Esc><Tab><CR>rL").screen()).contains("Last");
            editor.type("ggjk/one<CR>ea<lt>br>x<Esc>");
            for (long deadline = System.currentTimeMillis() + 30_000;
                    !shown(editor).startsWith("one¶x and more"); ) {
                assertThat(System.currentTimeMillis()).as(shown(editor)).isLessThan(deadline);
            }
        }
    }

    @Test
    void tooLargeATextIsShownPlain() throws IOException {
        Files.writeString(folder.resolve("p.html"), "<p>word</p>\n".repeat(400_000));
        try (Headless editor = Product.PLATFORM.open(folder, "p.html")) {
            assertThat(editor.screen()).contains("<p>word</p>").anyMatch(row -> row.contains("too large to format"));
        }
    }
}
