package org.vireo.ex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.product.Product;

/** Lines that were written for Vim, nvi or elvis, or saved on another system. */
class ForeignScriptsTest {
    @TempDir
    Path folder;

    private String sourcing(String script) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "key\nabc\nkey\n");
        Files.writeString(folder.resolve("rc"), script.replace('¶', '\n') + "\n");
        return Product.printed(folder, "so rc");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if 0¶!touch m¶endif",
                "if has('x')¶if 1¶endif¶else¶!touch m¶end",
                "function! F(a)¶!touch m¶endfunction",
                "while 0¶!touch m¶endwhile",
                "for x in []¶!touch m¶endfor",
                "lua << EOF¶!touch m¶EOF",
                "if 0 | w m | endif",
                "try | w m | catch | endtry",
                "silent! if 0¶!touch m¶endif",
                "try \" note¶!touch m¶endtry",
                "if 0¶if 1 | echo | endif \" note¶!touch m¶endif"
            })
    void theBodyOfVimsBlockDoesNotRun(String block) throws IOException {
        Files.writeString(folder.resolve("rc"), block.replace('¶', '\n') + "\n!touch after\n");
        assertThat(Product.PLATFORM
                        .run(folder, Map.of(), List.of("-es", "-u", "rc"), Utf8.encode("q\n"))
                        .err())
                .contains("Vim's dialect")
                .hasLineCount(1);
        assertThat(folder.resolve("m")).doesNotExist();
        assertThat(folder.resolve("after")).exists();
    }

    @Test
    void aFunctionThatIsNeverClosedTakesTheRest() throws IOException {
        Files.writeString(folder.resolve("rc"), "function F()\n!touch m\n");
        assertThat(Product.PLATFORM
                        .run(folder, Map.of(), List.of("-es", "-u", "rc"), Utf8.encode("q\n"))
                        .err())
                .contains("the function that starts in line 1 is skipped");
        assertThat(folder.resolve("m")).doesNotExist();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            if 1¶then echo a¶if 0¶else echo b │ a¶b
            set ts=4\r¶set sw=2¶calc ts sw │ 4 2
            g/key/i\\¶¶%nu │ 1  ¶     2  key¶     3  abc¶     4  ¶     5  key
            2P │ abc
            2g/./ {¶try s/x/y/¶else echo failed¶} │ failed
            2y a¶let b = "Elvis cut buffer a"¶calc buffer(b) line(b,1)¶(=b) calc buflines │ True abc¶1
            set verbose¶w │ §§
            color normal ivory on cornsilk3 │ §§
            unmap input mode=html & │ §§
            alias at {¶/c¶calc current("column")¶}¶at │ 3
            """)
    void aScriptDoesWhatItsAuthorMeant(String script, String printed) throws IOException {
        assertThat(sourcing(script)).isEqualTo(printed);
    }
}
