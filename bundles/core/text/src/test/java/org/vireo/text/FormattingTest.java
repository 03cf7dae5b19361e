package org.vireo.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.Product;

class FormattingTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvFileSource(resources = "/formatting.txt", delimiter = '│', quoteCharacter = '§')
    void doesWhatVimDoes(String before, String keys, String after) throws IOException {
        assertThat(Product.afterTyping(folder, before.replace('→', '\t'), keys + "<Esc>i‸")
                        .replace('\t', '→'))
                .isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
        set com=//    │ needs flags, a colon and a mark in each item, not //
        set com=z://  │ may have only the flags nbfsmexlrO and a number, not z
        set mps+=<>   │ must be a comma list of pairs such as <:>
        set sw=4,0    │ must be from 1 to 9999
        """)
    void refusesBadValues(String script, String complaint) {
        assertThat(Product.printed(folder, script)).contains(complaint);
    }

    @Test
    void pairsTheBracketsOfBothOptions() throws IOException {
        assertThat(Product.afterTyping(folder, "<a> /b\\", ":set mc=()<lt>> mps+=/:\\\\<CR>%rXw%rY"))
                .isEqualTo("<aX /bY");
    }
}
