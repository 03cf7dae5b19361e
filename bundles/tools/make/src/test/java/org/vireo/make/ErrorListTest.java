package org.vireo.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Error lists, with the real compilers' output. */
class ErrorListTest {
    @TempDir
    Path folder;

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
                .matches(place + "\n \\d a \\(1\\)\\.c:2( col \\d)?: \\Q" + message + "\\E\n");
    }

    @Test
    void goesToTheFirstAndLastErrors() throws IOException {
        Files.writeString(folder.resolve("f"), "a\nb\nc\n");
        Files.writeString(folder.resolve("log"), "f:1: x\nf:2: y\nf:3: z\n");
        assertThat(Product.batch(folder, "errlist log\nclast\np\ncfirst\np\n").out())
                .isEqualTo("c\na\n");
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
