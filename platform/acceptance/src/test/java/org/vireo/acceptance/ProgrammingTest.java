package org.vireo.acceptance;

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

/** Tags and error lists, with the real tools' output. */
class ProgrammingTest {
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

    @Test
    void walksGccErrorsWhileTheFileIsEdited() throws IOException {
        Product.require("gcc");
        Files.writeString(folder.resolve("a.c"), "int a = x;\n\nint b = y;\n");
        Platform.Outcome outcome =
                Product.batch(folder, "set ccprg=gcc\\ -c\\ $2\ncc\n.=\n0a\nint fine;\n.\ncn\n.=\ncp\n.=\nq!\n", "a.c");
        assertThat(outcome.out()).contains("a.c:1:9: error").endsWith("\n1\n4\n2\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '»', textBlock = """
            a (1).c:2:3: bad                                  │ 2 3 │ bad
            a (1).c:2: error: bad¶quoted¶   ^                 │ 2 4 │ error: bad
            a (1).c:2:3 - error TS1: bad                      │ 2 3 │ error TS1: bad
            a (1).c(2,3): bad                                 │ 2 3 │ bad
            [␛[1;31mERROR␛[m] a (1).c:[2,3] bad¶[ERROR] a (1).c:[2,3] bad │ 2 3 │ bad
            error[E1]: bad¶  --> a (1).c:2:3                  │ 2 3 │ error[E1]: bad
            at 12:30: nothing¶  File "a (1).c", line 2, in f  │ 2 1 │ in f
            """)
    void readsTheOutputOfCompilers(String output, String place, String message) throws IOException {
        Files.writeString(folder.resolve("a (1).c"), "first\nsecond\n");
        Files.writeString(folder.resolve("log"), output.replace('¶', '\n').replace('␛', '\033'));
        assertThat(Product.batch(folder, "errlist log\ncalc current(\"line\") current(\"column\")\nclist\n")
                        .out())
                .isEqualTo(place + "\na (1).c:2: " + message + "\n");
    }

    @Test
    void goesToTheFirstAndLastErrors() throws IOException {
        Files.writeString(folder.resolve("f"), "a\nb\nc\n");
        Files.writeString(folder.resolve("log"), "f:1: x\nf:2: y\nf:3: z\n");
        assertThat(Product.batch(folder, "errlist log\nclast\np\ncfirst\np\n").out())
                .isEqualTo("c\na\n");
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

    @Test
    void goesToAJavacError() throws IOException {
        Files.writeString(folder.resolve("A.java"), "class A {\n  int a = \"\";\n}\n");
        Path javac = Path.of(System.getProperty("java.home"), "bin", "javac");
        assertThat(Product.batch(folder, "set makeprg=" + javac + "\nmake A.java\np\nq\n")
                        .out())
                .endsWith("1 error\n  int a = \"\";\n");
    }
}
