package org.vireo.ui.termcap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Programs;
import org.vireo.api.text.Words;
import org.vireo.testkit.product.Product;
import org.vireo.ui.termcap.terminfo.Description;

/** Descriptions are read and expanded as ncurses does it. */
class TerminfoTest {
    @TempDir
    Path folder;

    private Host host(Map<String, String> environment) {
        return new Host(
                environment,
                folder,
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                Clock.systemUTC(),
                (signal, handler) -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xterm-256color",
                "xterm-direct",
                "vt52",
                "vt100",
                "linux",
                "screen",
                "rxvt",
                "adm3a",
                "hp2621",
                "wy60"
            })
    void commandsAreThoseThatTputSends(String term) throws IOException {
        Product.require("tput");
        Optional<Description> found = Description.find(host(Map.of()), term);
        Assumptions.assumeTrue(found.isPresent() || System.getenv("CI") != null, "no " + term);
        for (String call : List.of(
                "cup 11 70",
                "csr 2 20",
                "setaf 1",
                "setab 200",
                "el",
                "sgr0",
                "sitm",
                "smcup",
                "rmam",
                "ri",
                "kcbt",
                "kend",
                "kf12",
                "kLFT",
                "kLFT5",
                "kmous")) {
            int[] parameters = Words.of(Words.rest(call)).stream()
                    .mapToInt(Integer::parseInt)
                    .toArray();
            String sent = Programs.ask(
                    new ProcessBuilder("/bin/sh", "-c", "tput -T" + term + " " + call + " | tr -d '\\000'"));
            assertThat(found.orElseThrow().command(Words.first(call), parameters))
                    .as(call)
                    .isEqualTo(sent);
        }
    }

    @Test
    void aDamagedDescriptionIsNone() throws IOException {
        Files.write(
                Files.createDirectories(folder.resolve("o")).resolve("odd"),
                new byte[] {0x1a, 1, 9, 0, 9, 9, 9, 0, 9, 0, 9, 0, 1});
        assertThat(Description.find(host(Map.of("TERMINFO", folder.toString())), "odd"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "screen, EIGHT",
        "screen-256color, INDEXED",
        "linux, EIGHT",
        "vt100, NONE",
        "xterm, DIRECT",
        "nonesuch, DIRECT"
    })
    void anInheritedPromiseOfColoursCountsOnlyForAnEmulator(String term, ColorDepth depth) {
        assertThat(new TerminalType(host(Map.of("COLORTERM", "truecolor")), term).depth())
                .isEqualTo(depth);
    }
}
