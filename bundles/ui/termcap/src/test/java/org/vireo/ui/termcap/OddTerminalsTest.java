package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.input.KeyNames;
import org.vireo.api.platform.Programs;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** Terminals that are old, slow, foreign or not quite ours, through the launcher. */
class OddTerminalsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFile() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "café 日\n");
    }

    private String sentUnder(String environment, String keys) throws IOException {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("script -qc '" + environment + " vireo -c \"color normal italic\" f.txt' log; echo e$?<CR>")
                    .await("1L, ");
            tmux.command(("send-keys -H "
                            + HexFormat.ofDelimiter(" ")
                                    .formatHex(KeyNames.parse(keys + ":wq<CR>").getBytes(ISO_8859_1)))
                    .split(" "));
            tmux.await("e0");
        }
        return Files.readString(folder.resolve("log"), ISO_8859_1);
    }

    @Test
    void aVt52GetsAndSendsItsOwnCodes() throws IOException {
        assertThat(sentUnder("TERM=vt52", "<Esc>Cx")).contains("\033Y").doesNotContain("\033[");
        assertThat(folder.resolve("f.txt")).usingCharset(UTF_8).hasContent("cfé 日");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vt100", "linux"})
    void aConsoleGetsNothingThatIsForEmulators(String term) throws IOException {
        assertThat(sentUnder("TERM=" + term, "")).doesNotContain("\033[3m", "?1049", "?1002", "\033]", "\033[>");
    }

    @Test
    void aLegacyLocaleHasItsCharacterSetBothWays() throws IOException {
        Product.require("localedef");
        Programs.ask(new ProcessBuilder("localedef", "-i", "fr_FR", "-f", "ISO-8859-1", folder + "/fr_FR.ISO-8859-1"));
        assertThat(sentUnder("LOCPATH=$PWD LANG=fr_FR.ISO-8859-1", "Aü<C-C>")).contains("café ??");
        assertThat(folder.resolve("f.txt")).usingCharset(UTF_8).hasContent("café 日ü");
    }

    @Test
    void aLocaleThatNamesNoSetStillGivesFileNamesItsOwn() throws IOException {
        Product.require("localedef");
        Programs.ask(new ProcessBuilder("localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder + "/de_DE"));
        sentUnder("LOCPATH=$PWD LANG=de_DE", ":w ü.out<CR>");
        assertThat(Programs.ask(new ProcessBuilder("/bin/sh", "-c", "ls *.out | od -An -tx1; rm *.out")
                        .directory(folder.toFile())))
                .startsWith(" fc 2e");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setsid -w vireo f.txt",
                "cat f.txt | setsid -w vireo -",
                "screen -q vireo f.txt",
                "stty rows 0 cols 0; ln -s $(command -v busybox) stty; PATH=$PWD:$PATH vireo f.txt"
            })
    void itDrawsAndEditsAllTheSame(String command) {
        Stream.of("setsid", "screen", "busybox").forEach(Product::require);
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type(command + "; echo e$?<CR>")
                    .await("café")
                    .type("x")
                    .await(screen -> screen.startsWith("afé"), "the change");
            tmux.type(":%!tr a A<CR>").await("Afé").type(":wq! f.txt<CR>").await("e0");
        }
        assertThat(folder.resolve("f.txt")).usingCharset(UTF_8).hasContent("Afé 日");
    }

    @Test
    void aSequenceMayComeInParts() throws InterruptedException {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo f.txt<CR>").await("café");
            for (String part :
                    List.of("A<Esc>[", "H!<Esc>]1", "0;dd", "<C-G><Esc>[3", "~<C-C>:set ttimeoutlen=60000<CR>")) {
                tmux.type(part);
                Thread.sleep(60);
            }
            tmux.type("A?").await("!afé 日?").type("<Esc>");
            Thread.sleep(60);
            assertThat(tmux.type("[D.").await("!afé 日.?").screen()).contains("INSERT");
        }
    }
}
