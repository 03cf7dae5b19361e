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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
    void norDoesItsBackup() throws IOException {
        Product.require("setfacl");
        String granted = shell("echo a >f.txt; chmod 640 f.txt; setfacl -d -m u:4321:r . 2>/dev/null && echo yes; :");
        Assumptions.assumeFalse(granted.isEmpty(), "the file system has no access lists");
        Product.printed(folder, "set backup¶s/a/b/¶w");
        assertThat(shell("getfacl -n f.txt.bak")).contains("mask::---");
    }

    @Test
    void aLinkedFileIsWrittenWithoutAHome() throws IOException {
        shell("echo a >f.txt; ln f.txt g");
        Map<String, String> homeless =
                Map.of("HOME", "/dev/null/home", "XDG_STATE_HOME", "/dev/null/state", "TMPDIR", folder.toString());
        Product.PLATFORM.run(folder, homeless, List.of("-es", "f.txt"), Utf8.encode("s/a/b/\nwq\n"));
        assertThat(folder.resolve("g")).hasContent("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mv", "cp -p"})
    void anotherFileOfTheSameSizeAndTimeIsAChange(String program) throws IOException {
        shell("echo a >f.txt; echo b >other; touch -r f.txt other");
        assertThat(Product.printed(folder, "!" + program + " other f.txt¶w")).contains("is not the file that was read");
        assertThat(folder.resolve("f.txt")).hasContent("b");
    }

    @Test
    void writingAnEmptyFileTouchesIt() throws IOException {
        shell("touch -t 200001010000 f.txt; touch -t 200101010000 later");
        Product.printed(folder, "w");
        assertThat(shell("ls -t f.txt later")).startsWith("f.txt");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            <meta charset=shift_jis> │ Shift_JIS │ 日本語
            <meta charset=shift_jis> │ windows-31j │ ①日本語
            <meta charset=gb2312> │ GBK │ 中文镕
            <meta charset=iso-8859-1> │ windows-1252 │ 5 €
            <meta charset=iso-2022-jp> │ ISO-2022-JP │ 日本語
            <!-- <meta charset=koi8-r> --><meta charset=windows-1251> │ windows-1251 │ жук
            <meta charset=utf-16> │ ISO-8859-1 │ café
            <meta charset=_odd> │ ISO-8859-1 │ café
            """)
    void aPageIsReadInTheCharacterSetThatItNames(String head, String charset, String line) throws IOException {
        byte[] page = (head + "\n" + line + "\n").getBytes(charset);
        Files.write(folder.resolve("f.txt"), page);
        assertThat(Product.printed(folder, "2p¶w")).isEqualTo(line);
        assertThat(folder.resolve("f.txt")).hasBinaryContent(page);
    }
}
