package org.vireo.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.platform.Programs;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.product.Product;

/** A write leaves a file as open to others as it was, and notices whose file it is. */
class AccessTest {
    @TempDir
    Path folder;

    private String shell(String command) throws IOException {
        return Programs.ask(new ProcessBuilder("/bin/sh", "-c", command).directory(folder.toFile()));
    }

    @Test
    void aFileDoesNotGainItsFoldersAccessList() throws IOException {
        Product.require("setfacl");
        String before = shell("echo a >f.txt; setfacl -d -m u:4321:r . 2>/dev/null && getfacl -n f.txt; :");
        Assumptions.assumeFalse(before.isEmpty(), "the file system has no access lists");
        Product.printed(folder, "s/a/b/¶w");
        assertThat(shell("getfacl -n f.txt; cat f.txt")).isEqualTo(before + "b\n");
    }

    @Test
    void aLinkedFileIsWrittenWithoutAHome() throws IOException {
        shell("echo a >f.txt; ln f.txt g");
        Map<String, String> homeless =
                Map.of("HOME", "/dev/null/home", "XDG_STATE_HOME", "/dev/null/state", "TMPDIR", folder.toString());
        Product.PLATFORM.run(folder, homeless, List.of("-es", "f.txt"), Utf8.encode("s/a/b/\nwq\n"));
        assertThat(folder.resolve("g")).hasContent("b");
    }

    @Test
    void anotherFileOfTheSameSizeAndTimeIsAChange() throws IOException {
        shell("echo a >f.txt; echo b >other; touch -r f.txt other");
        assertThat(Product.printed(folder, "!mv other f.txt¶w")).contains("is not the file that was read");
        assertThat(folder.resolve("f.txt")).hasContent("b");
    }

    @Test
    void writingAnEmptyFileTouchesIt() throws IOException {
        shell("touch -t 200001010000 f.txt; touch -t 200101010000 later");
        Product.printed(folder, "w");
        assertThat(shell("ls -t f.txt later")).startsWith("f.txt");
    }

    @Test
    void aPageIsReadInTheCharacterSetThatItNames() throws IOException {
        byte[] page = "<meta charset=shift_jis>\n日本語\n".getBytes("Shift_JIS");
        Files.write(folder.resolve("f.txt"), page);
        assertThat(Product.printed(folder, "2p¶w")).isEqualTo("日本語");
        assertThat(folder.resolve("f.txt")).hasBinaryContent(page);
    }
}
