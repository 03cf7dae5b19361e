package org.vireo.ex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Moving through the undo tree by number, by time and by write. */
class UndoCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        xxx:undo 2<CR>                                | bcdef
        xxx:undo #2<CR>                               | cdef
        xxx:undo 0<CR>                                | abcdef
        xxu$x:undo #2<CR>                             | cdef
        xx:undo #9<CR>                                | cdef
        xxx:earlier 2<CR>                             | bcdef
        xxx:earlier 1h<CR>                            | abcdef
        xxx:earlier 1d<CR>:later 10m<CR>              | def
        xxx:earlier 1x<CR>                            | def
        x:w<CR>x:w<CR>xx:earlier 1f<CR>               | cdef
        x:w<CR>x:w<CR>xx:earlier 2f<CR>               | bcdef
        x:w<CR>x:w<CR>:earlier 1f<CR>                 | bcdef
        x:w<CR>x:w<CR>:earlier 2f<CR>                 | abcdef
        xx:earlier 1f<CR>                             | abcdef
        x:w<CR>x:w<CR>xx:undo 0<CR>:later 2f<CR>      | cdef
        x:w<CR>x:w<CR>xx:undo 0<CR>:later 3f<CR>      | ef
        xx:undojoin<Bar>normal x<CR>u                 | bcdef
        xxu:undojoin<Bar>normal x<CR>                 | bcdef
        :undojoin<Bar>normal x<CR>u                   | abcdef
        """)
    void travels(String keys, String text) throws IOException {
        assertThat(Product.afterTyping(folder, "abcdef", keys)).isEqualTo(text);
    }

    @Test
    void theListHasTheEndOfEachBranch() throws IOException {
        try (Headless editor = Product.edit(folder, "abcdef\n")) {
            assertThat(editor.type(":undolist<CR>").messageLine()).startsWith("Nothing to undo");
            assertThat(String.join(
                            "\n", editor.type("xx:w<CR>u$xx:undolist<CR>").screen()))
                    .containsPattern("saved\n +2 +2  \\d+ seconds? ago +1\n +4 +3  \\d+ seconds? ago\n");
        }
    }
}
