package org.vireo.script.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** A map's function that types keys. */
class TypingMapsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            ab │ :js vireo.map("i", "x", () => vireo.keys("x", {remap: false}))<CR>ix │ xab
            ab │ :js vireo.map("i", "(", () => {vireo.keys("()"); vireo.keys("<lt>Left>")})<CR>i(c │ (c)ab
            """)
    void theyGoToTheModeThatItWasCalledIn(String text, String keys, String expected) throws IOException {
        assertThat(Product.afterTyping(folder, text, keys)).isEqualTo(expected);
    }

    @Test
    void aMapThatCallsItselfFailsInOneShortLine() throws IOException {
        try (Headless editor = Product.edit(folder, "ab\n")) {
            editor.type(":js vireo.map('n', 'Q', () => vireo.keys('Q'))<CR>Q");
            assertThat(editor.messageLine()).contains("nested too deeply").containsOnlyOnce("js:1");
        }
    }
}
