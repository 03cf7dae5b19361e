package org.vireo.make;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.Product;

/** Each tool counts columns in its own way. */
class ColumnsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            gcc │ f.txt:1:13: error: bad
            gcc's caret │ f.txt:1:1: error: bad¶    1 |         日😀X¶      |             ^
            javac │ f.txt:1: error: bad¶\t日😀X¶    ^
            Maven │ [ERROR] f.txt:[1,12] bad
            rustc │ error: bad¶ --> f.txt:1:4
            Rust's panic │ thread 'main' panicked at f.txt:1:9:¶bad
            go │ f.txt:1:9: bad
            """)
    void theCursorGoesToTheCharacterMeant(String tool, String output) throws IOException {
        Files.writeString(folder.resolve("errors"), output.replace('¶', '\n'));
        assertThat(Product.afterTyping(folder, "\t日😀Xyz", ":errlist errors<CR>x"))
                .as(tool)
                .isEqualTo("\t日😀yz");
    }

    @Test
    void testsAndTracebacksLeadToTheFailure() throws IOException {
        Files.createDirectories(folder.resolve("sub"));
        for (String name : List.of("sub/a_test.go", "a.py", "b.py")) {
            Files.writeString(folder.resolve(name), "1\n2\n");
        }
        Files.writeString(folder.resolve("errors"), """
                --- FAIL: TestA (0.00s)
                    a_test.go:2: wrong
                FAIL\texample.org/m/sub\t0.1s
                Traceback (most recent call last):
                  File "a.py", line 1, in <module>
                    f()
                  File "b.py", line 2, in f
                    1/0
                ZeroDivisionError: by zero
                """);
        assertThat(Product.printed(folder, "errlist errors¶clist"))
                .endsWith("2 sub/a_test.go:2: wrong¶ 5 b.py:2: ZeroDivisionError: by zero¶ 6 a.py:1: in <module>");
    }

    @Test
    void rustsShortFormCountsCharactersToo() throws IOException {
        Files.writeString(folder.resolve("a.rs"), "\t日😀Xyz\n");
        Files.writeString(folder.resolve("errors"), "a.rs:1:4: error: bad\n");
        Product.afterTyping(folder, "", ":errlist errors<CR>x:w<CR>:e #<CR>");
        assertThat(folder.resolve("a.rs")).usingCharset(UTF_8).hasContent("\t日😀yz");
    }

    @Test
    void panicsLeadToTheirPlace() throws IOException {
        for (String name : List.of("a.rs", "a.go")) {
            Files.writeString(folder.resolve(name), "1\n2\n");
        }
        Files.writeString(folder.resolve("errors"), """
                thread 'tests::one' panicked at a.rs:2:1:
                not equal
                goroutine 1 [running]:
                testing.tRunner.func1.2({0x5, 0xc})
                \ta.go:1 +0x24e
                main.f(...)
                \ta.go:2
                main.main()
                \ta.go:1 +0x1d
                """);
        assertThat(Product.printed(folder, "errlist errors¶clist"))
                .isEqualTo("1 a.rs:2 col 1: not equal¶ 7 a.go:2: main.f(...)¶ 9 a.go:1: main.main()");
    }

    @Test
    void gccItselfAgrees() throws IOException {
        Product.require("gcc");
        assertThat(Product.afterTyping(
                        folder,
                        "int f() {¶\t/* 日本 */ return nope;¶}",
                        ":set makeprg=gcc\\ -xc\\ -fsyntax-only\\ f.txt<CR>:make<CR><Esc>rX"))
                .contains("return Xope;");
    }
}
