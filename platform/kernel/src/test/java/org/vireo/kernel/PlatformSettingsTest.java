package org.vireo.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.platform.Host;

class PlatformSettingsTest {
    @TempDir
    Path home;

    private Map<String, String> load(String shipped, String personal, Map<String, String> definitions)
            throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("etc")).resolve("vireo.properties"), shipped);
        Files.writeString(Files.createDirectories(home.resolve(".config/vireo")).resolve("vireo.properties"), personal);
        OutputStream nowhere = OutputStream.nullOutputStream();
        Host host = new Host(
                Map.of("HOME", home.toString(), "WHO", "me"),
                home,
                InputStream.nullInputStream(),
                nowhere,
                nowhere,
                Clock.systemUTC(),
                (signal, handler) -> {});
        return PlatformSettings.load(home, host, definitions, name -> {});
    }

    @Test
    void definitionsOutrankTheUserWhoOutranksTheProduct() throws IOException {
        assertThat(load("a=1\nb=1\nc=1\n", "\uFEFFb=caf\u00e9\r\nc=2\r\n", Map.of("c", "3")))
                .containsAllEntriesOf(Map.of("a", "1", "b", "caf\u00e9", "c", "3"));
    }

    @Test
    void onlyKeysAndTheEnvironmentAreLookedUp() throws IOException {
        assertThat(load("a=${env:WHO}/${b}\nb=x\nc=${const:java.io.File.separator}\n", "", Map.of()))
                .containsEntry("a", "me/x")
                .containsEntry("c", "${const:java.io.File.separator}");
    }

    @ParameterizedTest
    @CsvSource({"a=\\u12zz, vireo.properties", "a=${a}, refers to itself"})
    void aBrokenFileIsOneLine(String content, String complaint) {
        assertThatThrownBy(() -> load("", content, Map.of()))
                .isInstanceOf(BootException.class)
                .hasMessageContaining(complaint)
                .hasMessageNotContaining("\n");
    }
}
