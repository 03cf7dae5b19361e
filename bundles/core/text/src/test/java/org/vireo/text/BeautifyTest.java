package org.vireo.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Every way in for text, under {@code beautify}. */
class BeautifyTest {
    private static final String UGLY = "a\bb\001\tc\f\177é\n";
    private static final String CLEAN = "ab\tc\f\177é\n";

    @TempDir
    Path folder;

    @BeforeEach
    void makeFile() throws IOException {
        Files.writeString(folder.resolve("ugly"), UGLY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"e ugly", "e ugly\ne!", "r ugly", "r !cat ugly", "a x\n%!cat ugly", "split !cat ugly"})
    void controlCharactersAreDropped(String commands) throws IOException {
        Product.batch(folder, "set beautify\n" + commands + "\nw out\nqa!\n");
        assertThat(Product.read(folder.resolve("out"))).isEqualTo(CLEAN);
    }

    @Test
    void soAreThoseOfStandardInput() throws IOException {
        Product.PLATFORM.run(
                folder,
                Map.of(),
                List.of("--not-a-term", "-u", "NONE", "--cmd", "set bf", "-c", "w out", "-c", "q!", "-"),
                Utf8.encode(UGLY));
        assertThat(Product.read(folder.resolve("out"))).isEqualTo(CLEAN);
    }

    @Test
    void openingTellsOfTheLossAndHowToAvoidIt() throws IOException {
        Platform.Outcome outcome =
                Product.batch(folder, "calc modified\nset nobf | e!\nw\n", "--cmd", "set bf", "ugly");
        assertThat(outcome.err())
                .isEqualTo("beautify left 2 control characters out of ugly; to keep them, :set nobf | e!\n");
        assertThat(outcome.out()).isEqualTo("False\n");
        assertThat(Product.read(folder.resolve("ugly"))).isEqualTo(UGLY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\0\1b\n", "a\r\nb\r\n", "plain\n"})
    void binaryFilesAndLineEndsAreLeftAlone(String text) throws IOException {
        Files.writeString(folder.resolve("f"), text);
        assertThat(Product.batch(folder, "%!cat\nw\n", "--cmd", "set bf", "f").err())
                .isEmpty();
        assertThat(Product.read(folder.resolve("f"))).isEqualTo(text);
    }

    @Test
    void aLargeFileLosesNothingElse() throws IOException {
        String stretch = "some words\n".repeat(400_000);
        Files.writeString(folder.resolve("f"), stretch + UGLY + stretch + UGLY.repeat(50_000));
        Product.batch(folder, "w\n", "--cmd", "set bf", "f");
        assertThat(Product.read(folder.resolve("f")).equals(stretch + CLEAN + stretch + CLEAN.repeat(50_000)))
                .isTrue();
    }
}
