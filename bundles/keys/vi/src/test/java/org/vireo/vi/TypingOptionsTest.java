package org.vireo.vi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Starting to insert by command, the sources of completion, and {@code virtualedit}. */
class TypingOptionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvFileSource(resources = "/typing.txt", delimiter = '│', quoteCharacter = '§')
    void doesWhatVimDoes(String before, String keys, String after) throws IOException {
        Files.writeString(folder.resolve("words"), "zebra zenith\nzoo Zulu\nalpaca\n");
        assertThat(Product.afterTyping(folder, before.replace('→', '\t'), keys + "<Esc>i‸")
                        .replace('\t', '→'))
                .isEqualTo(after);
    }

    @Test
    void showsTheCursorWhereThereIsNoCharacter() throws IOException {
        try (Headless editor = Product.edit(folder, "a\tb\n")) {
            assertThat(editor.type(":set ve=all<CR>3l").grid().cursorColumn()).isEqualTo(3);
            assertThat(editor.type("17l").grid().cursorColumn()).isEqualTo(20);
            assertThat(editor.type(":set ve=<CR>").grid().cursorColumn()).isEqualTo(8);
        }
    }

    @Test
    void saysThatThereIsNoDictionary() throws IOException {
        try (Headless editor = Product.edit(folder, "a\n")) {
            assertThat(editor.type("A<C-X><C-K>").screen())
                    .anyMatch(row -> row.contains("The option dictionary names no file"));
        }
    }
}
