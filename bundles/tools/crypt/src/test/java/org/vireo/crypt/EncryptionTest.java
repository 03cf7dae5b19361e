package org.vireo.crypt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Encrypted files, and their journals. */
class EncryptionTest {
    @TempDir
    Path folder;

    @Provide
    Arbitrary<byte[]> contents() {
        Arbitrary<byte[]> awkward = Arbitraries.of(
                        "0d", "0a", "0d0a", "61", "00", "efbbbf", "fffe", "feff", "c3a9", "e9", "81", "80", "d8",
                        "6100", "0a00")
                .list()
                .ofMaxSize(12)
                .map(parts -> HexFormat.of().parseHex(String.join("", parts)));
        return Arbitraries.oneOf(
                awkward, Arbitraries.bytes().array(byte[].class).ofMaxSize(200));
    }

    @Test
    void anEncryptedFileAndItsJournalOpenOnlyWithTheKey() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "secret one\n");
        try (Headless editor = Product.PLATFORM.open(folder, "f.txt").type("A!<Esc>:X<CR>opensesame")) {
            assertThat(editor.messageLine()).isEqualTo("New key: **********");
            editor.type("<CR>opensesame<CR>:w<CR>:s/one/secret two/<CR>");
        }
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                assertThat(file).content(ISO_8859_1).doesNotContain("secret", "opensesame");
            }
        }
        assertThat(Product.batch(folder, "wrong\n", "f.txt"))
                .isEqualTo(new Platform.Outcome(1, "", "vireo: Wrong key for f.txt, or it is damaged\n"));
        assertThat(Product.batch(folder, "opensesame\np\nX\n\nwq\n", "-r", "f.txt")
                        .out())
                .isEqualTo("secret secret two!\n");
        assertThat(folder.resolve("f.txt")).hasContent("secret secret two!");
    }

    @Test
    void theFlagAsksForAKeyBeforeAnythingIsWritten() {
        assertThat(Product.batch(folder, "one\nother\na text\nwq\n", "-x", "new")
                        .err())
                .isEqualTo("vireo: The keys differ; nothing is changed\n");
        assertThat(folder.resolve("new")).doesNotExist();
        assertThat(Product.batch(folder, "k\nk\na text\nw\ne second\na more\nwq\n", "-x", "new")
                        .status())
                .isZero();
        assertThat(folder.resolve("new")).content(ISO_8859_1).startsWith("VireoCrypt~\001");
        assertThat(folder.resolve("second")).content(ISO_8859_1).startsWith("VireoCrypt~\001");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VimCrypt~03!xxxxxxxx | f was encrypted by Vim (blowfish2), which Vireo cannot read
            VireoCrypt~\002xxxxx | f is encrypted in format 2, which needs a later Vireo
            VireoCrypt~\001xxxxx | f is encrypted, and damaged
            """)
    void whatCannotBeDecryptedIsRefusedByName(String content, String complaint) throws IOException {
        Files.writeString(folder.resolve("f"), content);
        assertThat(Product.batch(folder, "e f\n").err()).isEqualTo(complaint + "\n");
    }
}
