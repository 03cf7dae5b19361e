package org.vireo.ex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The lists of marks, jumps and changes, the modifiers of commands, and {@code :redir}. */
class PlacesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} on {0}")
    @CsvFileSource(resources = "/places.txt", delimiter = '│', quoteCharacter = '§')
    void doesWhatVimDoes(String before, String keys, String after) throws IOException {
        Files.writeString(folder.resolve("words"), "zebra zenith\nzoo Zulu\nalpaca\n");
        assertThat(Product.afterTyping(folder, before.replace('→', '\t'), keys + "<Esc>i‸")
                        .replace('\t', '→'))
                .isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
        delm                           │ Name the marks to delete, or else give a !
        delm a?                        │ Not a mark or a range of marks: ?
        1ka¶2kb¶marks b                │ b      2    0 two
        keepjumps                      │ A command must follow
        redir                          │ After :redir comes > file, @register, => variable or END
        redir > f.txt                  │ f.txt exists: add ! to overwrite it
        redir > no/such                │ Cannot write no/such
        redir => shell                 │ shell is not a variable for any text
        redir => a¶2p¶redir END¶calc strlen(a) │ two¶4
        safely redir > out             │ safer
        so rc¶verbose set ts?          │ tabstop=3¶        Last set from rc line 2
        """)
    void prints(String script, String wanted) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "one\ntwo\n");
        Files.writeString(folder.resolve("rc"), "set ai\nset ts=3\n");
        assertThat(Product.printed(folder, script)).contains(wanted);
    }

    @Test
    void forgetsTheScriptOnceAnOptionIsSetByHand() throws IOException {
        Files.writeString(folder.resolve("rc"), "set ts=3\n");
        assertThat(Product.printed(folder, "so rc¶set ts=5¶verbose set ts?")).isEqualTo("tabstop=5");
    }

    @Test
    void finishEndsOnlyTheInnermostScript() throws IOException {
        Files.writeString(folder.resolve("inner"), "echo 1\nif 1\nthen finish | echo 2\necho 3\n");
        Files.writeString(folder.resolve("outer"), "so inner\necho 4\n");
        assertThat(Product.printed(folder, "so outer¶finish")).isEqualTo("1¶4¶:finish is only for a script file");
    }

    @Test
    void completesTheCommandAfterAModifier() throws IOException {
        try (Headless editor = Product.edit(folder, "one\n")) {
            assertThat(editor.type(":keepjumps clearj<Tab>").messageLine()).isEqualTo(":keepjumps clearjumps");
        }
    }
}
