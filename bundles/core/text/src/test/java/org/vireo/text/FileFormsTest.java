package org.vireo.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HexFormat;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.platform.Host;
import org.vireo.kernel.PlatformSettings;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Files as people have them: character sets, line ends, odd bytes, and encryption. */
class FileFormsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ab\r\ncd\r\n", "ab\0cd\nef", "\ufeffab\nc\n"})
    void theSizeThatIsToldIsTheFiles(String content) throws IOException {
        try (Headless editor = Product.edit(folder, content)) {
            assertThat(editor.messageLine()).contains(" 2L, 8B");
            assertThat(editor.type(":w<CR>").messageLine()).contains(" 2L, 8B written");
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            utf-8        | \uFEFFcafé¬¶two¬¶ |
            utf-16le     | \uFEFFcafé 😀¬¶two¬¶ |
            utf-16be     | \uFEFFcafé¶two¶ |
            utf-16le     | café¶two¶ |
            latin1       | café¬two¬ |
            windows-1252 | café €¶two¶ |
            koi8-r       | чай¶two¶ | set fenc=koi8-r
            shift_jis    | お茶¶two¶ | set fencs=sjis
            """)
    void textIsShownAndSearchedAsItsLettersAndWrittenBackAlike(String charset, String written, String setting)
            throws IOException {
        String text = written.replace('¬', '\r').replace('¶', '\n');
        String first = text.replace("\uFEFF", "").lines().findFirst().orElseThrow();
        Files.write(folder.resolve("f.txt"), text.getBytes(charset));
        assertThat(Product.batch(
                        folder,
                        "calc fenc bufdisplay\n/" + first + "/p\n2s/two/2/\nwq\n",
                        "--cmd",
                        setting == null ? "" : setting,
                        "f.txt"))
                .isEqualTo(new Platform.Outcome(0, charset + " normal\n" + first + "\n", ""));
        assertThat(folder.resolve("f.txt"))
                .hasBinaryContent(text.replace("two", "2").getBytes(charset));
    }

    @Test
    void aCharacterThatDoesNotFitStopsTheWriteWithItsLine() throws IOException {
        Files.write(folder.resolve("f.txt"), "é\nb\nc\n".getBytes(ISO_8859_1));
        assertThat(Product.batch(folder, "3s/c/€/\n2,3w part\n", "f.txt").err())
                .isEqualTo("Cannot write part: line 3 has €, which latin1 cannot hold\n");
        assertThat(folder.resolve("part")).doesNotExist();
        Product.batch(folder, "3s/c/€/\nset fenc=utf-8\nwq\n", "f.txt");
        assertThat(folder.resolve("f.txt")).usingCharset(UTF_8).hasContent("é\nb\n€\n");
    }

    @Test
    void hexShowsAConvertedFileOnlyOnceItIsReadAsItIs() throws IOException {
        Files.write(folder.resolve("f.txt"), "é\n".getBytes(ISO_8859_1));
        try (Headless editor = Product.PLATFORM.open(folder, "f.txt")) {
            assertThat(editor.type(":display hex<CR>").screen().get(0)).contains("latin1 bytes are not in the buffer");
            assertThat(editor.type(":hex<CR>").screen()).anyMatch(row -> row.startsWith("00000000  e9 0a "));
        }
    }

    @Test
    void aWrongOrUnknownCharacterSetIsSaidAndHarmsNothing() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "é\n");
        assertThat(Product.batch(folder, "set fenc=ascii\ne!\nw\nset fenc=klingon\n", "f.txt")
                        .err()
                        .lines())
                .containsExactly(
                        "f.txt is not sound us-ascii, so its bytes are left as they are",
                        "Unknown character set: klingon");
        assertThat(folder.resolve("f.txt")).usingCharset(UTF_8).hasContent("é\n");
    }

    @Property(tries = 300)
    void anyBytesComeBackThroughOpenEditAndSave(@ForAll("contents") byte[] bytes) throws IOException {
        Path scratch = Files.createDirectories(Product.SCRATCH.resolve("bytes"));
        Files.write(scratch.resolve("f"), bytes);
        Platform.Outcome outcome =
                Product.batch(scratch, "set nofixeol\n0a new\nw edited\n1d\nwq\n", "-n", "--cmd", "set writeany", "f");
        assertThat(outcome.err()).isEmpty();
        assertThat(scratch.resolve("f")).hasBinaryContent(bytes);
        assertThat(Files.size(scratch.resolve("edited"))).isGreaterThan(bytes.length);
    }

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

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16le", "utf-16be"})
    void theEditorsOwnFilesWorkAsWindowsSavesThem(String charset) throws IOException {
        Map<String, String> files = Map.of(
                "rc", "set report=7\necho é\n",
                "s.js", "print('js é');\n",
                "tags", "é\tf.txt\t2\n",
                ".config/vireo/elvis.syn", "language mine\nextension .mine\nkeyword if\n",
                ".config/vireo/vireo.properties", "vireo.note = é\n");
        Files.createDirectories(folder.resolve(".config/vireo"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.write(
                    folder.resolve(file.getKey()),
                    ("\uFEFF" + file.getValue().replace("\n", "\r\n")).getBytes(charset));
        }
        Files.writeString(folder.resolve("f.txt"), "one\ntwo\nthree\n");
        assertThat(Product.batch(folder, "so s.js\ntag é\ncalc report _ knownsyntax(\"x.mine\")\n", "-b", "-u", "rc"))
                .isEqualTo(new Platform.Outcome(0, "é\njs é\n7 two mine\n", ""));
        Host host = new Host(
                Map.of("HOME", folder.toString()),
                folder,
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                Clock.systemUTC(),
                (signal, handler) -> {});
        assertThat(PlatformSettings.load(Product.HOME, host, Map.of(), name -> {}))
                .containsEntry("vireo.note", "é");
    }

    @Test
    void backupTakesNvisNumberedPattern() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "1\n");
        assertThat(Product.batch(
                                folder,
                                "set backup=N%.v\ns/1/2/\nw\ns/2/3/\nw\nset backup?\nset nobackup\nw\n",
                                "f.txt")
                        .out())
                .isEqualTo("backup=N%.v\n");
        assertThat(folder.resolve("f.txt.v1")).hasContent("1");
        assertThat(folder.resolve("f.txt.v2")).hasContent("2");
        assertThat(folder.resolve("f.txt.v3")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"r /dev/zero", "e /dev/zero", "r !yes"})
    void whatNeverEndsStopsAtTheLimit(String command) {
        assertThat(Product.batch(folder, "set readlimit=2\n" + command + "\n").err())
                .endsWith("there is more than readlimit, 2 MB\n");
    }
}
