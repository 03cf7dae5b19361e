package org.vireo.script.js;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.input.KeyNames;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The scripts that {@code :load} offers. In the tables, ¶ ends a line. */
class ShippedScriptsTest {
    private static final String AWKWARD = "-a 'b' $(touch made) `touch made`|%#&;\n!touch made\n";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}: {2} on {1}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            comment  ⇒ a¶b              ⇒ gcc                  ⇒ # a¶b
            comment  ⇒ x¶  a¶¶    b     ⇒ jVGgc                ⇒ x¶  # a¶¶  #   b
            comment  ⇒ x¶  a¶¶    b     ⇒ jVGgcVGgc            ⇒ x¶  a¶¶    b
            comment  ⇒ x¶# a¶b          ⇒ :2,3comment<CR>      ⇒ x¶# # a¶# b
            comment  ⇒ a                ⇒ :f x.css<CR>gcc      ⇒ /* a */
            comment  ⇒ <!-- a -->       ⇒ :f x.md<CR>gcc       ⇒ a
            comment  ⇒ a¶b              ⇒ :%comment REM<CR>    ⇒ REM a¶REM b
            comment  ⇒ a¶b              ⇒ gccjgccu             ⇒ # a¶b
            align    ⇒ a = 1¶bcd = 2 = 3¶no¶e = 4 ⇒ :align<CR> ⇒ a   = 1¶bcd = 2 = 3¶no¶e = 4
            align    ⇒ a     = 1¶日本 = 2 ⇒ :%align<CR>        ⇒ a    = 1¶日本 = 2
            align    ⇒ a & bb & c¶dd & e & f ⇒ :%align! &<CR>  ⇒ a  & bb & c¶dd & e  & f
            sort     ⇒ b¶a¶B            ⇒ :sort<CR>            ⇒ B¶a¶b
            sort     ⇒ x¶9¶10¶9         ⇒ :2,$sort! -n -u<CR>  ⇒ x¶10¶9
            sort     ⇒ b¶a              ⇒ :sort --nonsense<CR><Esc> ⇒ b¶a
            sort     ⇒ a¶a¶b¶a          ⇒ :uniq<CR>            ⇒ a¶b¶a
            sort     ⇒ a¶b¶c            ⇒ :reverse<CR>         ⇒ c¶b¶a
            sort     ⇒ a¶b¶c¶d          ⇒ :2,3reverse<CR>      ⇒ a¶c¶b¶d
            trim     ⇒ a  ¶bcd ¶ec ¶f   ⇒ /c<CR>:w<CR>xnx      ⇒ a¶bd¶e¶f
            trim     ⇒ a ¶b ¶c          ⇒ :2trim<CR>           ⇒ a ¶b¶c
            trim     ⇒ a  ¶b            ⇒ :f x.md<CR>:w<CR>    ⇒ a  ¶b
            """)
    void edits(String script, String before, String keys, String after) throws IOException {
        Files.writeString(folder.resolve("f.txt"), before.replace('¶', '\n') + "\n");
        Product.type(folder, KeyNames.parse(":load " + script + "<CR>" + keys + ":w! out<CR>:q!<CR>"));
        assertThat(Product.read(folder.resolve("out"))).isEqualTo(after.replace('¶', '\n') + "\n");
    }

    @Test
    void wcCounts() throws IOException {
        Files.writeString(folder.resolve("f"), "a 😀\n".repeat(6000) + "end\n");
        assertThat(Product.batch(folder, "load wc\nwc\n$wc\ncalc wordcount()\n", "f")
                        .out())
                .isEqualTo("6001 lines, 12001 words, 24004 characters\n1 line, 1 word, 4 characters\n12001\n");
    }

    @Test
    void trimSparesBinaryFilesAndWritesEmptyOnes() throws IOException {
        Files.writeString(folder.resolve("f"), "\0 \n");
        assertThat(Product.batch(folder, "load trim\nset eventerrors\nw\ne new\nw\n", "f")
                        .err())
                .isEmpty();
        assertThat(Product.read(folder.resolve("f"))).isEqualTo("\0 \n");
        assertThat(folder.resolve("new")).isEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            tr a-z A-Z      ⇒ TEXT ⇒
            sed -e s/e/E/ % ⇒ tExt ⇒
            false           ⇒ text ⇒ false ended with status 1
            true            ⇒ text ⇒ true printed nothing
            no-such-program ⇒ text ⇒ no-such-program
            """)
    void aFormatterRunsBeforeTheWriteAndCannotLoseText(String program, String written, String complaint)
            throws IOException {
        Path file = Files.writeString(folder.resolve(AWKWARD + ".c"), "text\n");
        Platform.Outcome outcome =
                Product.batch(folder, "load format\nformatter *.c " + program + "\nw\n", file.toString());
        assertThat(file).hasContent(written);
        assertThat(outcome.err()).matches(complaint == null ? "" : "Not formatted: .*" + complaint + ".*\n");
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void newFilesStartFromTemplates() throws IOException {
        Path own = Files.createDirectories(folder.resolve(".config/vireo/templates"));
        Files.writeString(own.resolve("Makefile"), "# @date@\n");
        Platform.Outcome outcome =
                Product.batch(folder, "load template\nset eventerrors\ne my-list.h\nw\ne plain\nw\ne Makefile\nw\n");
        assertThat(outcome.err()).isEmpty();
        assertThat(folder.resolve("my-list.h")).hasContent("#ifndef MY_LIST_H\n#define MY_LIST_H\n\n#endif\n");
        assertThat(folder.resolve("plain")).isEmptyFile();
        assertThat(folder.resolve("Makefile")).content().matches("# \\d{4}-\\d\\d-\\d\\d\n");
    }

    @Test
    void aFilesNameIsOnlyTextToATemplate() {
        Platform.Outcome outcome =
                Product.batch(folder, "g/title/p\n", "--cmd", "load template", "--", AWKWARD + ".html");
        assertThat(outcome.out()).matches("<title>-a _b_ [\\w ]*</title>\n");
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"one\ntwo\n", "one\r\ntwo\r\n", "one\n\0\377\r\nno newline"})
    void gzipKeepsTheBytes(String content) throws IOException {
        Product.require("gzip");
        Path file = compressed(AWKWARD + ".gz", content);
        assertThat(withGzip("1s/one/1/\nw\nw copy.gz\n", file).err()).isEmpty();
        assertThat(expanded(file))
                .isEqualTo(content.replace("one", "1"))
                .isEqualTo(expanded(folder.resolve("copy.gz")));
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void gzipShowsTextAndWritesPlainCopies() throws IOException {
        Product.require("gzip");
        assertThat(withGzip("calc display\nw plain\n", compressed("f.gz", "text\n"))
                        .out())
                .isEqualTo("normal\n");
        assertThat(folder.resolve("plain")).hasContent("text");
    }

    @Test
    void aFailingGzipLeavesTheFile() throws IOException {
        Product.require("gzip");
        Path file = compressed("f.gz", "text\n");
        assertThat(withGzip("d\nset shell=/bin/false\nw\n", file).status()).isEqualTo(1);
        assertThat(expanded(file)).isEqualTo("text\n");

        Path damaged = Files.writeString(folder.resolve("damaged.gz"), "not gzip");
        assertThat(withGzip("w\n", damaged).err()).contains("gzip");
        assertThat(damaged).hasContent("not gzip");
    }

    @Test
    void logHidesColourCodesAndMarksErrors() throws IOException {
        Files.writeString(folder.resolve("a.log"), "at \033[31mERROR\033[0m x\n");
        try (Headless editor = Product.edit(folder, "")) {
            assertThat(editor.type(":load log<CR>:e a.log<CR>").screen()).startsWith("at ERROR x");
            assertThat(editor.grid().style(3, 0)).isNotEqualTo(editor.grid().style(0, 0));
        }
    }

    private Platform.Outcome withGzip(String script, Path file) {
        return Product.batch(folder, script, "--cmd", "load gzip", file.toString());
    }

    private Path compressed(String name, String content) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.write(content.getBytes(ISO_8859_1));
        }
        return folder.resolve(name);
    }

    private static String expanded(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }
}
