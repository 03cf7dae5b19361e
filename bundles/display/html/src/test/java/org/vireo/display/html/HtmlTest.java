package org.vireo.display.html;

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

/** What the mode html shows. */
class HtmlTest {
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
}
