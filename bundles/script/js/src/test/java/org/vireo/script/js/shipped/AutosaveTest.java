package org.vireo.script.js.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The plugin autosave. */
class AutosaveTest {
    @TempDir
    Path folder;

    /** Timers run in the order that they are due, so once this one has, any write has been tried. */
    private static final String AFTER_THE_PAUSE = ":js setTimeout(() => print('paused'), 50); undefined<CR>";

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            x                                  ⇒ b
            :set readonly<CR>x                 ⇒ ab
            :setlocal noautosave<CR>x          ⇒ ab
            :set nowrite<CR>x                  ⇒ ab
            :set autosavetime=600000<CR>x      ⇒ ab
            :set autosavetime=600000<CR>x:new<CR>inameless<Esc> ⇒ b
            :set autosavetime=600000 hidden<CR>x:e other<CR> ⇒ b
            :set autosavetime=600000<CR>x:doautocmd FocusLost<CR> ⇒ b
            :set autosavetime=600000<CR>x:e! other<CR> ⇒ ab
            :set autosavetime=600000<CR>:new<CR><C-W>wx:q!<CR> ⇒ ab
            """)
    void writes(String keys, String written) throws IOException {
        try (Headless editor = open()) {
            pause(editor.type(keys));
            assertThat(folder.resolve("f.txt")).hasContent(written);
        }
    }

    @Test
    void typingGoesOnAfterAWrite() throws IOException {
        try (Headless editor = open()) {
            editor.type("Ac").await(screen -> folder.resolve("f.txt").toFile().length() == 4);
            assertThat(editor.type("d<Esc>.").screen()).startsWith("abcdcd");
            assertThat(editor.type("uu").screen()).startsWith("abc");
        }
    }

    @Test
    void aFileThatAnotherProgramChangedIsKept() throws IOException {
        try (Headless editor = open()) {
            Files.writeString(folder.resolve("f.txt"), "theirs\n");
            editor.type("x").await(screen -> String.join("", screen).contains("Not saved"));
            assertThat(folder.resolve("f.txt")).hasContent("theirs");
        }
    }

    private Headless open() throws IOException {
        return Product.edit(folder, "ab\n").type(":load autosave<CR>:set autosavetime=1<CR>");
    }

    private static void pause(Headless editor) {
        editor.type(AFTER_THE_PAUSE).await(screen -> screen.stream().anyMatch(row -> row.startsWith("paused")));
    }
}
