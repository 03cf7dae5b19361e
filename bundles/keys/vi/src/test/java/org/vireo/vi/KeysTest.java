package org.vireo.vi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.product.Product;

/** Keys beyond the recorded cases. {@code ‸} marks the cursor and {@code ¶} a line break; a new bug is a new row. */
class KeysTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvFileSource(resources = "/keys.txt", delimiter = '│', quoteCharacter = '§')
    void edits(String before, String keys, String after) throws IOException {
        String text = before.replace("¶", "\n").replace("→", "\t");
        Files.writeString(folder.resolve("f.txt"), text.replace("‸", "") + "\n");
        Product.type(
                folder,
                (1 + Utf8.encode(text.substring(0, text.indexOf('‸'))).length) + "go"
                        + KeyNames.parse(keys + "<Esc>i‸<Esc>:wq<CR>"));
        assertThat(Product.read(folder.resolve("f.txt")).replace("\n", "¶").replace("\t", "→"))
                .isEqualTo(after + "¶");
    }
}
