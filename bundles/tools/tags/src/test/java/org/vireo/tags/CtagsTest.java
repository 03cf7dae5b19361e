package org.vireo.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Tags, with the output of the real ctags. */
class CtagsTest {
    @TempDir
    Path folder;

    @Test
    void followsUniversalCtagsAndComesBack() throws Exception {
        Product.require("ctags");
        Files.writeString(
                folder.resolve("lib.c"),
                IntStream.range(0, 300)
                        .mapToObj(n -> "int *f" + n + "(char a[]) { return 1 / 2; } /* $ \\ */\n")
                        .collect(Collectors.joining()));
        assertThat(new ProcessBuilder("ctags", "lib.c")
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        try (Headless editor = Product.edit(folder, "call f29 here\n")) {
            Grid grid = editor.type("w<C-]>").grid();
            assertThat(grid.line(grid.cursorRow())).startsWith("int *f29(");
            assertThat(editor.type("<C-T>x").screen()).startsWith("call 29 here");
        }
    }

    @Test
    void tagprgAndSeveralDefinitions() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "one\ntwo\nthree\n");
        Files.writeString(folder.resolve("list"), "x\tf.txt\t2\nx\tf.txt\t/^one$/\ny\tf.txt\t!touch ran\n");
        Platform.Outcome outcome =
                Product.batch(folder, "set tagprg=grep\\ ^$1\\ list\nta x\np\ntn\np\npop\np\nta y\n", "f.txt");
        assertThat(outcome)
                .isEqualTo(new Platform.Outcome(1, "two\none\nthree\n", "The tag y has no line number or search\n"));
    }

    @ParameterizedTest(name = "tags={0}")
    @CsvSource(delimiter = '│', textBlock = """
            ./tags;        │ there
            ./tags;~       │ there
            ./tags;~/a     │ No tags file
            ./tags         │ No tags file
            none,~/tags    │ there
            """)
    void looksForTagsFiles(String path, String printed) throws IOException {
        Files.createDirectories(folder.resolve("a/b"));
        Files.writeString(folder.resolve("lib"), "there\n");
        Files.writeString(folder.resolve("tags"), "x\tlib\t1\n");
        Platform.Outcome outcome = Product.batch(folder, "set tags=" + path + "\ncd a\ntag x\np\n", "a/b/f");
        assertThat(outcome.out() + outcome.err()).isEqualTo(printed + "\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"Box.draw, box", "Pen::draw, pen", "ui.Pen.draw, pen", "en.draw, Tag not found: en.draw"})
    void aNameMayBeQualified(String name, String printed) throws IOException {
        Files.writeString(folder.resolve("f"), "box\npen\n");
        Files.writeString(folder.resolve("tags"), "draw\tf\t1;\"\tclass:Box\ndraw\tf\t2;\"\tstruct:ui::Pen\n");
        Platform.Outcome outcome = Product.batch(folder, "tag " + name + "\np\n");
        assertThat(outcome.out() + outcome.err()).isEqualTo(printed + "\n");
    }

    @Test
    void theCurrentTagFollowsEdits() throws IOException {
        Files.writeString(folder.resolve("f"), "top\none()\nbody\ntwo\nthree()\n");
        Files.writeString(
                folder.resolve("tags"), "one\tf\t/^one()$/\nother\tgf\t3\nthree\tf\t/^three()$/\ntwo\tf\t/two/\n");
        assertThat(Product.batch(folder, "0a new\ng/^/calc \"<\";currenttag\nq!\n", "f")
                        .out())
                .isEqualTo("<\n<\n<one\n<one\n<two\n<three\n");
    }
}
