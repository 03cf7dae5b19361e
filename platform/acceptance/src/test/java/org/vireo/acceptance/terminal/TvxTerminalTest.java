package org.vireo.acceptance.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** TVX, VIX and EMAX in a real terminal, each started by a link with its name. */
class TvxTerminalTest {
    @TempDir
    Path folder;

    /** JUnit warns of a link that leads out of its folder. */
    @AfterEach
    void removeLinks() throws IOException {
        for (String name : List.of("tvx", "vix", "emax")) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            tvx  | ffox<Esc>=hen<Esc>          | <C-X>
            vix  | /fox<Esc>c/hen<Esc>         | ZZ
            emax | <C-S>fox<Esc><C-C><C-K>hen  | <C-Z>
            """)
    void editsAndSaves(String name, String keys, String exit) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "red fox\n");
        Files.createSymbolicLink(folder.resolve(name), Product.HOME.resolve("vireo"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("./" + name + " f.txt<CR>").await("red fox");
            tmux.type(keys).await("red hen").type(exit).awaitShell();
        }
        assertThat(folder.resolve("f.txt")).hasContent("red hen");
    }

    @Test
    void ttyModeCanTurnToTheScreen() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "red\nfox\n");
        Files.createSymbolicLink(folder.resolve("tvx"), Product.HOME.resolve("vireo"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("./tvx f.txt -t<CR>").await("tvx>").type("dv<CR>").await("tvx>dv\nfox\ntvx>");
            tmux.type("0:t<CR>").await("red\nfox\n~").type("k<C-X>").awaitShell();
        }
        assertThat(folder.resolve("f.txt")).hasContent("red\nox");
    }
}
