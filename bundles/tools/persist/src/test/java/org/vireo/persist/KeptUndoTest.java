package org.vireo.persist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Undo that outlasts a run. */
class KeptUndoTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFile() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\nb\nc\n");
    }

    @ParameterizedTest(name = "{0}, then {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ddx:w<CR>             | u                   | b c [+]
        ddx:w<CR>             | uu                  | a b c [+]
        dddd:w<CR>            | uu<C-R><C-R>        | c
        ddddu:w<CR>           | <C-R>               | c [+]
        ddujdd:w<CR>          | g-                  | b c [+]
        dd:w<CR>dd:w<CR>      | :earlier 1f<CR>     | b c [+]
        dd:w<CR>dd            | u                   | a b c [+]
        jmkdd:w<CR>           | ugg'kdd             | a c [+]
        dd:w<CR>              | dd:e!<CR>u          | c [+]
        dd:w<CR>              | :e<CR>uu             | a b c [+]
        dd:setl noudf<CR>:w<CR> | u                 | b c
        dG:w<CR>              | u                   | a b c [+]
        """)
    void undoGoesOnInTheNextRun(String first, String second, String text) {
        run("set undofile", first);
        assertThat(run("set undofile", second)).isEqualTo(text);
    }

    @Test
    void stepsGatherOverRuns() {
        run("set undofile", "dd:w<CR>");
        run("set undofile", "dd:w<CR>");
        assertThat(run("set undofile", "uu")).isEqualTo("a b c [+]");
        assertThat(run("set noundofile", "uu")).isEqualTo("c");
    }

    @Test
    void anotherTextOfTheSameLengthGetsNoSteps() throws IOException {
        run("set undofile", "dd:w<CR>");
        Files.writeString(folder.resolve("f.txt"), "b\nd\n");
        assertThat(run("set undofile", "u")).isEqualTo("b d");
        Files.writeString(folder.resolve("f.txt"), "b\nc\n");
        assertThat(run("set undofile", "u")).isEqualTo("a b c [+]");
    }

    @Test
    void ofTwoEditorsTheLastToWriteLeavesItsSteps() {
        try (Headless other = open("set undofile")) {
            run("set undofile", "dd:w<CR>");
            other.type("Gdd:w!<CR>");
        }
        assertThat(run("set undofile", "u")).isEqualTo("a b c [+]");
    }

    @Test
    void theFirstFolderThatExistsIsUsed() throws IOException {
        run("set undofile undodir=absent,.", "dd:w<CR>");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(".f.txt.vireo-undo"))))
                .isEqualTo("rw-------");
        assertThat(folder.resolve("absent")).doesNotExist();
        assertThat(run("set undofile", "u")).isEqualTo("b c");
        assertThat(run("set undofile undodir=absent,.", "u")).isEqualTo("a b c [+]");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 70, 150})
    void aDamagedFileIsSetAside(int at) throws IOException {
        run("set undofile undodir=.", "dd:w<CR>");
        Path file = folder.resolve(".f.txt.vireo-undo");
        byte[] bytes = Files.readAllBytes(file);
        bytes[at] ^= 1;
        Files.write(file, bytes);
        assertThat(Product.printed(folder, "set udf udir=.¶e¶u¶%p"))
                .startsWith("b¶c¶The undo file of f.txt is damaged");
        assertThat(file).doesNotExist();
        assertThat(folder.resolve(".f.txt.vireo-undo.damaged")).hasBinaryContent(bytes);
    }

    @Test
    void aLaterVersionIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve(".f.txt.vireo-undo"), "vireo-undo 2\n");
        assertThat(Product.printed(folder, "set udf udir=.¶1d¶w")).contains("is left alone");
        assertThat(file).hasContent("vireo-undo 2");
    }

    @Test
    void encryptingAFileRemovesItsSteps() {
        run("set undofile undodir=.", "dd:w<CR>");
        assertThat(Product.printed(folder, "set udf udir=.¶X¶k¶k¶1d¶w¶wundo u")).contains("not written");
        assertThat(folder).isDirectoryNotContaining("glob:**undo");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        1d¶wundo u¶w¶bd¶e f.txt¶rundo u¶u¶1p | a
        wundo u¶1d¶rundo u                  | u was written for another text
        wundo f.txt                         | f.txt exists, and is not an undo file (add ! to override)
        rundo f.txt                         | f.txt is not an undo file that this Vireo knows, or is damaged
        rundo u                             | Cannot read u: No such file or directory
        wundo! .                            | DIR is not a regular file
        set safer¶wundo u                   | :wundo is not allowed under safer
        """)
    void stepsGoToAndFromANamedFile(String script, String printed) {
        assertThat(Product.printed(folder, script)).isEqualTo(printed);
    }

    /** The lines that some keys leave, and whether they are unsaved. */
    private String run(String setting, String keys) {
        try (Headless editor = open(setting)) {
            String[] result = {""};
            editor.type(keys).with(running -> {
                Buffer buffer = running.get(Windows.class).current().buffer();
                result[0] = buffer.text().string().replace('\n', ' ') + (buffer.isModified() ? "[+]" : "");
            });
            editor.start(":qa!<CR>").outcome();
            return result[0].strip();
        }
    }

    private Headless open(String setting) {
        return Product.PLATFORM.open(folder, "-n", "--cmd", setting, "f.txt");
    }
}
