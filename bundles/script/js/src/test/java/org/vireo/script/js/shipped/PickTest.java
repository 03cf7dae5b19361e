package org.vireo.script.js.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The plugin pick. */
class PickTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        for (String name : List.of("src/main.c", "m/a/i/n.c", "doc/a $(main)|%.txt", ".git/main")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "in " + name + "\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            :pick<CR>mainz<BS><CR>             ⇒ in src/main.c
            :pick<CR>main<Down><CR>            ⇒ in doc/a $(main)|%.txt
            :pick<CR>zz<C-U>n.c<Tab><S-Tab><CR> ⇒ in m/a/i/n.c
            :pick src<CR><CR>                  ⇒ in src/main.c
            :pick<CR>git<CR><Esc>              ⇒ first
            :pick<CR><Esc>                     ⇒ first
            """)
    void opens(String keys, String shown) throws IOException {
        try (Headless editor = Product.edit(folder, "first\n")) {
            assertThat(editor.type(":load pick<CR>" + keys).screen()).startsWith(shown, "~");
        }
    }

    @Test
    void previewsTextButNotBytes() throws IOException {
        Files.writeString(folder.resolve("zero"), "\0");
        try (Headless editor = Product.edit(folder, "first\n")) {
            assertThat(editor.type(":load pick.js<CR>:pick<CR>src").screen())
                    .anyMatch(row -> row.contains("in src/main.c"));
            assertThat(editor.type("<C-U>zero").screen()).anyMatch(row -> row.contains("(binary)"));
        }
    }
}
