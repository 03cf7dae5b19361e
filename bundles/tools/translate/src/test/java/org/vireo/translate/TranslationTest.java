package org.vireo.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Messages in the user's own words. */
class TranslationTest {
    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling("."));
        Files.writeString(file, text);
    }

    private Platform.Outcome run(String script) {
        return Product.PLATFORM.run(folder, Map.of("LANG", "de_AT.UTF-8"), List.of("-e", "-s"), Utf8.encode(script));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
        No file name:  Kein Name                          │ w                │ Kein Name
        Unknown option: $1:$1 gibt es nicht               │ set bogus        │ bogus gibt es nicht
        $1 must be from $2 to $3:$3 ≥ $1 ≥ $2             │ set mls=999      │ 100 ≥ modelines ≥ 0
        $1 must be from $2 to $3:\\(under ($3 + 1)\\) \\$1 │ set mls=999     │ (under 101) $1
        Not an editor command: $1:$1?                     │ zork (1+1) $2    │ zork (1+1) $2?
        No file:Keine                                     │ w                │ No file name
        `#No file name:Kein Name`                         │ w                │ No file name
        No file name:                                     │ w                │ ``
        No file name:Kein Name                            │ set terse|w      │ No file name
        No file name:Kein Name                            │ set te|set note|w │ Kein Name
        """)
    void translates(String line, String command, String wanted) throws IOException {
        write(".elvis/elvis.msg", line + "\n");
        assertThat(run(command + "\n").err().strip()).isEqualTo(wanted);
    }

    @Test
    void aTranslationRunsNoProgram() throws IOException {
        write(".elvis/elvis.msg", "No file name:Kein (shell(\"touch made\"))\n");
        assertThat(run("w\n").err()).startsWith("Kein");
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        w                     │ de_AT
        set locale=de_CH|w    │ de
        set locale=fr|w       │ any
        set msgcat=own|w      │ own
        set msgcat=catalog/|w │ nvi
        so script             │ script:1: de_AT
        let epath=absolute("catalog");w │ moved
        """)
    void choosesTheFile(String command, String wanted) throws IOException {
        write(".config/vireo/messages/de_AT.msg", "No file name:de_AT\n");
        write(".config/vireo/messages/de.msg", "No file name:de\n");
        write(".elvis/elvis.msg", "No file name:any\n");
        write("own", "No file name:own\n");
        write("catalog/vi_de", "No file name:nvi\n");
        write("catalog/elvis.msg", "No file name:moved\n");
        write("script", "w\n");
        assertThat(run(command.replace(";", "\n") + "\n").err()).isEqualTo(wanted + "\n");
    }

    @Test
    void wordsAreTranslatedButTextIsNot() throws IOException {
        write(".elvis/elvis.msg", "True:Wahr\nhello:hallo\n");
        assertThat(run("calc 1 == 1\necho hello\nset terse\ncalc 1 == 1\n").out())
                .isEqualTo("Wahr\nhello\nTrue\n");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThat(run("set msgcat=none\n").err())
                .isEqualTo("Cannot read messages from none: No such file or directory\n");
    }

    @Test
    void remarksAreTranslatedOnTheScreen() throws IOException {
        write(".elvis/elvis.msg", "\"$1\" $2L, $3B:\007$1 hat $2 Zeilen\n");
        try (Headless editor = Product.edit(folder, "a\nb\n")) {
            assertThat(editor.messageLine()).startsWith("f.txt hat 2 Zeilen");
        }
    }
}
