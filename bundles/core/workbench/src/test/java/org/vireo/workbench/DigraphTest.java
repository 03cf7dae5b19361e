package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The digraph table, and the command that changes it. The keys are tried in {@code keys.txt}. */
class DigraphTest {
    @TempDir
    Path folder;

    private String typed(String setUp, String keys) {
        Platform.Outcome outcome =
                Product.batch(folder, setUp + "\nnormal i" + keys.replace('§', '\013') + "\np\nq!\n", "-u", "NONE");
        return outcome.err() + outcome.out().strip();
    }

    @Test
    void hasEachFamilyOfPairs() {
        assertThat(typed("", "§e'§C<§o\"§u:§a*§W*§z%§JA§A+§ka§Ka§b4§12§2S§4R§dR§HH§->§Eu§OK"))
                .isEqualTo("éČőüαΩжЯאかカㄅ½²Ⅳ┍━→€✓");
        assertThat(typed("", "§a`§E^§n~§a\"§L$§rO§sz§TP")).isEqualTo("àÊñä£®ßÞ");
    }

    @Test
    void definesPairsAsElvisAndVimDo() {
        assertThat(typed("digraph qq Z\ndigraph! ww Z\ndigraph xy 😀\ndigraphs aa 8364 bb 65", "§qq§ww§xy§aa§bb"))
                .isEqualTo("ÚZ😀€A");
        assertThat(typed("digraph e'", "§e'")).isEqualTo("'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        digraph abc x       | two printable characters: abc
        digraph qq          | No such digraph: qq
        digraph qq xyz      | Not a character
        digraph qq 9999999  | Not a character
        digraph qq 55296    | Not a character
        digraph qq 65 ww    | ww needs a character
        """)
    void refuses(String command, String complaint) {
        assertThat(typed(command, "x")).contains(complaint);
    }

    @Test
    void listsTheTable() {
        assertThat(Product.batch(folder, "digraph\nq\n", "-u", "NONE").out()).contains("e' é     233", "EC ^[     27");
    }

    @Test
    void mkexrcKeepsOnlyTheChanges() throws IOException {
        String changes = "digraph! \\\\| 03\ndigraph! !\" x\ndigraph e'\ndigraph /\\\ndigraph a: 8364\n";
        String wanted = Product.batch(folder, changes + "mkexrc saved\ndigraph\nq\n", "-u", "NONE")
                .out();
        assertThat(Product.read(folder.resolve("saved")).lines().filter(line -> line.startsWith("digraph")))
                .hasSize(5);
        assertThat(Product.batch(folder, "source saved\ndigraph\nq\n", "-u", "NONE")
                        .out())
                .isEqualTo(wanted)
                .contains("a: €");
    }

    @Test
    void worksOnTheCommandLine() throws IOException {
        try (Headless vi = Product.edit(folder, "x\n")) {
            assertThat(vi.type(":<C-K>e'a<BS>:").messageLine()).isEqualTo(":é:");
            assertThat(vi.type("<Esc>:set digraph<CR>/xa<BS>:").messageLine()).isEqualTo("/xä");
        }
    }
}
