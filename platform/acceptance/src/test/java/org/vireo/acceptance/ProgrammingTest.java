package org.vireo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

    @Test
    void goesToAJavacError() throws IOException {
        Files.writeString(folder.resolve("A.java"), "class A {\n  int a = \"\";\n}\n");
        Path javac = Path.of(System.getProperty("java.home"), "bin", "javac");
        assertThat(Product.batch(folder, "set makeprg=" + javac + "\nmake A.java\np\nq\n")
                        .out())
                .endsWith("1 error\n  int a = \"\";\n");
    }
}
