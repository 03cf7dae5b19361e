package org.vireo.display.man;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** {@code :man}, on a manual of the test's own. */
class ManCommandTest {
    @TempDir
    Path folder;

    private Path manual;

    @BeforeEach
    void installPages() throws IOException {
        manual = folder.resolve(".local/share/man");
        install("man1/kettle.1.gz", ".SH NAME\nboils\n.SH SEE ALSO\n.BR kettle (3)\n");
        install("man3/kettle.3tea", ".SH NAME\nreturns steam\n");
        install("man1/kettle-lid.1.gz", ".SH NAME\ncloses\n");
        install("man1/urn.1.gz", ".so man1/kettle-lid.1\n");
        Files.createSymbolicLink(manual.resolve("man1/samovar.1.gz"), Path.of("kettle-lid.1.gz"));
    }

    private void install(String name, String source) throws IOException {
        Path file = manual.resolve(name);
        Files.createDirectories(file.getParent());
        try (OutputStream stored = Files.newOutputStream(file);
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(stored) : stored) {
            out.write(source.getBytes(ISO_8859_1));
        }
    }

    private Platform.Outcome run(String script) {
        Map<String, String> environment = Map.of("MANPATH", "/nowhere:" + manual, "PATH", "");
        return Product.PLATFORM.run(folder, environment, List.of("-e", "-s"), Utf8.encode(script + "\nqa\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "kettle, boils",
        "KETTLE, boils",
        "3 kettle, returns steam",
        "kettle(3), returns steam",
        "kettle(3tea), returns steam",
        "kettle lid, closes",
        "urn, closes",
        "samovar, closes",
        ".local/share/man/man1/urn.1.gz, closes"
    })
    void findsAPage(String topic, String secondLine) {
        assertThat(run("man " + topic + "\n2p")).isEqualTo(new Platform.Outcome(0, secondLine + "\n", ""));
    }

    @Test
    void readsLatin1() throws IOException {
        install("man1/cafe.1", "caf\u00e9");
        assertThat(run("man cafe\n1p").out()).isEqualTo("caf\u00e9\n");
    }

    @Test
    void includesNothingButPagesOfItsManual() throws IOException {
        Files.writeString(folder.resolve("secret.1"), "secret\n");
        String source = ".so ../../../secret.1\n.so " + folder.resolve("secret.1") + "\n";
        install("man1/nosy.1", source);
        assertThat(run("man nosy\n%p").out()).isEqualTo(source);
    }

    @ParameterizedTest
    @CsvSource({
        "teapot, No manual page for teapot",
        "5 kettle, No manual page for kettle(5)",
        "'', Which manual page?",
        "loop, includes itself",
        "huge, The page is over 4 MB",
        "torn, The file is cut short",
        "packed, Only gzip can be unpacked"
    })
    void refusesInOneLine(String topic, String complaint) throws IOException {
        install("man1/loop.1", ".so man1/loop.1\n");
        install("man1/huge.1.gz", "x".repeat(topic.equals("huge") ? 5 << 20 : 1));
        install("man1/packed.1.xz", "x");
        Files.write(manual.resolve("man1/torn.1.gz"), new byte[] {0x1f});
        assertThat(run("man " + topic).err()).contains(complaint).hasLineCount(1);
    }

    @Test
    void opensAReadOnlyWindowWhoseReferencesCanBeFollowed() throws IOException {
        try (Headless editor = Product.edit(folder, "mine\n")) {
            assertThat(editor.type(":man kettle<CR>:man kettle<CR>").screen())
                    .startsWith("NAME", "       boils")
                    .containsOnlyOnce("NAME", "mine")
                    .anyMatch(row -> row.startsWith("kettle(1) [RO]"));
            assertThat(editor.type("/kettle<CR><C-]>").screen()).startsWith("NAME", "       returns steam");
            assertThat(editor.type("<C-T>").screen()).contains("       kettle(3)");
            assertThat(editor.type("xu:q<CR>").screen()).startsWith("mine");
            assertThat(editor.type(":q<CR>").outcome().status()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"samov, samovar", "3 kett, 3 kettle", "kettle(3, kettle(3tea)"})
    void completesTopics(String typed, String completed) throws IOException {
        try (Headless editor = Product.edit(folder, "mine\n")) {
            assertThat(editor.type(":man " + typed + "<Tab>").messageLine()).isEqualTo(":man " + completed);
        }
    }
}
