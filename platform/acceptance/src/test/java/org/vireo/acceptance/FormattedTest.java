package org.vireo.acceptance;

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
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;

/** What the modes html and markdown show, and editing through them. */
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

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '§', textBlock = """
            <title>T</title><style>p{}</style><h1>Head</h1>one<p>two<br>three => Head¶¶one¶¶two¶three
            aaaaaaaaa bbbbbbbbb ccccccc<b>cc</b>cc d                 => aaaaaaaaa bbbbbbbbb¶ccccccccccc d
            aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa                        => aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa¶aaa
            a東京東京東京東京東京東京東京東京                        => a東京東京東京東京東京東京東京¶東京
            aaaaaaaaaaaaaaaaaaaaaaaaaaa b&nbsp;c                     => aaaaaaaaaaaaaaaaaaaaaaaaaaa¶b c
            &lt;&#233;&#x41;&copy 2&bogus; a&b&#27;                  => <éA© 2&bogus; a&b^[
            caf\udce9 \u0007x                                        => café ^Gx
            <ul><li><p>a<ol type=I start=4><li>b</ol><li>c</ul>      => §  • a¶¶      IV. b¶  • c§
            <dl><dt>term<dd>meaning</dl>                             => term¶    meaning
            <pre>¶a\tb¶¶  c¶</pre>d                                  => a       b¶¶  c¶¶d
            <xmp><b>&lt;</xmp>                                       => <b>&lt;
            <pre graphic>.-.¶|a|¶^-^ a-b.</pre>                      => ┌─┐¶│a│¶└─┘ a-b.
            <center>mid</center><p align=right>end                   => §             mid¶¶                           end§
            <table><tr><td>a<td>bb<tr><td>ccc<td>d</table>           => a    bb¶ccc  d
            <table><tr><td>key<td>a value that has to wrap in its cell => key  a value that has to wrap¶     in its cell
            <table border><tr><td rowspan=2>a<td>b<tr><td>c<tr><td colspan=9>d => ┌───┬───┐¶│ a │ b │¶│   ├───┤¶│   │ c │¶├───┴───┤¶│ d     │¶└───────┘
            <table><caption>cap</caption>stray<tr><td>a</table>      => stray¶cap¶a
            <img alt=cat> <img src=a/dog.png><img alt="" src=x.png>  => cat [dog]
            <input size=3 value=a><input type=radio checked><select><option>x</select> => [a  ](*)[x]
            <frameset><frame name=left src=l.html><frame src=r.html> => left¶r.html
            <script src="x"/>seen                                    => seen
            """)
    void html(String source, String rows) throws IOException {
        try (Headless editor = open("html", source)) {
            assertThat(shown(editor)).isEqualTo(rows);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '§', textBlock = """
            §# Head¶é *a* **b**¶~~c~~ `` `d` ``§      => Head¶¶é a b c `d`
            [text](x.md) ![alt](p.png) <a@b.c>        => text alt a@b.c
            \\*a\\* &amp; &nope;                      => *a* & &nope;
            a  ¶b<br>c<!-- d -->                      => a¶b¶c
            - a¶  - [x] b¶- c                         => §  • a¶      ◦ [x] b¶  • c§
            9. a¶¶9. b                                => § 9. a¶¶10. b§
            > a¶> b¶>¶>     c                         => §    a b¶¶        c§
            a¶```none¶ x¶¶y¶```¶z                     => a¶¶     x¶¶    y¶¶z
            a|b¶-|-:¶`x\\|y` *z*|100                  => a        b¶─────  ───¶x|y z  100
            [a]¶¶[a]: x.md                            => a
            ---¶k: v¶---¶text                         => ---¶k: v¶---¶¶text
            """)
    void markdown(String source, String rows) throws IOException {
        try (Headless editor = open("markdown", source)) {
            assertThat(shown(editor)).isEqualTo(rows);
        }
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
    void codeBlocksAreHighlighted() throws IOException {
        try (Headless editor = open("markdown", "> ```java¶> é /* a¶> b */ x¶> ```")) {
            Grid grid = editor.grid();
            assertThat(shown(editor)).isEqualTo("        é /* a¶        b */ x");
            assertThat(grid.style(10, 0)).isEqualTo(grid.style(8, 1)).isEqualTo(grid.style(11, 1));
            assertThat(grid.style(10, 0)).isNotEqualTo(grid.style(8, 0)).isNotEqualTo(grid.style(13, 1));
        }
    }

    @Test
    void htmlOpensFormattedAndMarkdownAsSource() throws IOException {
        Files.writeString(folder.resolve("p.XHTML"), "<b>x</b>\n");
        Files.writeString(folder.resolve("p.md"), "**y**\n");
        try (Headless editor = Product.PLATFORM.open(folder, "p.XHTML")) {
            assertThat(shown(editor)).isEqualTo("x");
            assertThat(shown(editor.type(":e p.md<CR>"))).isEqualTo("**y**");
            assertThat(shown(editor.type("<C-W>d"))).isEqualTo("y");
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
