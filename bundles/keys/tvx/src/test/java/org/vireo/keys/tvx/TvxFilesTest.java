package org.vireo.keys.tvx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vireo.keys.tvx.TvxDriver.open;
import static org.vireo.keys.tvx.TvxDriver.shown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;

/** TVX's command files and settings files, and how far they are trusted. */
class TvxFilesTest {
    @TempDir
    Path folder;

    private void write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content.replace('¶', '\n'));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            ia@@b@Mc@[            | a@b¶c‸xy |
            i1¶2@h@i@?@[¶k        | 1‸y      |
            fxq@Hy@[/             | ‸        |
            iopen                 | open‸xy  |
            @(k@M@)k              | k¶‸y     |
            @{version 1}k         | ‸y       |
            9<fx@[/>@[@[k         | ‸        |
            kfz@[k                | ‸y       | keys: Not found: z
            @{version 2}k         | ‸xy      | keys: this Vireo does not know version 2
            @{length 9}k          | ‸xy      | the log of another text
            k¶@%                  | ‸xy      | keys: line 2: @% stands for no key
            k@                    | ‸xy      | stands for no key
            k@{at 1               | ‸xy      | has no }
            @{edit 2 1 z}         | ‸xy      | expected a number up to 1
            @{shell sh}           | ‸xy      | is not known
            <k                    | ‸xy      | The repeat loop has no end
            @@keys@M              | ‸xy      | too deeply
            @@none@M              | ‸xy      | Cannot read none: No such file
            @Otouch made@M        | ‸xy      | not allowed under safer
            \\w made@M            | ‸xy      | not allowed under safer
            s-@Ymade@M            | xy‸      | not allowed under safer
            :omade@M              | ‸xy      | not allowed under safer
            k@X                   | ‸y       | not allowed under safer
            k@Ty                  | ‸y       | not allowed under safer
            """)
    void runsACommandFile(String content, String after, @Nullable String message) throws IOException {
        write("keys", content);
        try (Headless editor = open(folder, "tvx", "xy\n")) {
            assertThat(shown(editor.type("@keys<CR>"))).isEqualTo(after);
            assertThat(editor.messageLine()).contains(message == null ? "" : message);
            assertThat(folder.resolve("made")).doesNotExist();
        }
    }

    @Test
    void aLoopFromAnUntrustedFileStaysUntrusted() throws IOException {
        write("keys", "0<\\w made@M>@[@[");
        try (Headless editor = open(folder, "tvx", "xy\n")) {
            assertThat(editor.type("@keys<CR>&").messageLine()).contains("not allowed under safer");
            assertThat(folder.resolve("made")).doesNotExist();
        }
    }

    @Test
    void theUsersOwnFilesAreFoundAndTrusted() throws IOException {
        write(".config/vireo/copy", "kk\\w made@M");
        write(".config/vireo/config.tvx", "version 1¶command write q¶");
        try (Headless editor = open(folder, "tvx", "xyz\n")) {
            assertThat(shown(editor.type("@copy<CR>_"))).isEqualTo("‸xyz");
            assertThat(folder.resolve("made")).hasContent("z");
            editor.type("kq");
            assertThat(folder.resolve("f.txt")).hasContent("yz");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            command kill X                     | xk          | ‸b     | Bad command: k
            command right l¶command left r     | llr         | a‸b    |
            synonym <Space> r                  | <Space>r    | ab‸    |
            key <F1> i¶key <F2> <Esc>          | <F1>x<F2>k  | x‸b    |
            parameter f 0¶# Exact.¶parameter u b | f<C-U><Esc>bfA<Esc> | ‸ab | Not found
            synonym k r                        |             | ‸ab    | my.tvx, line 2: k is a command already
            synonym x z                        |             | ‸ab    | z is not a command
            command kill 5                     |             | ‸ab    | The key 5 cannot be changed
            command loop x                     |             | ‸ab    | The key of loop cannot be changed
            command kill xy                    |             | ‸ab    | xy is not one key
            command fly x                      |             | ‸ab    | No such command: fly
            command kill x¶command left x      | x           | ‸ab    | Bad command: x
            key a b                            |             | ‸ab    | a is not a function key
            parameter w wide                   |             | ‸ab    | w needs a number
            colour red                         |             | ‸ab    | expected command, synonym
            command exit d                     |             | ‸ab    | not allowed under safer
            key <Down> <C-T>                   |             | ‸ab    | not allowed under safer
            """)
    void readsSettings(String lines, @Nullable String keys, String after, @Nullable String message) throws IOException {
        write("my.tvx", "version 1¶" + lines);
        try (Headless editor = open(folder, "tvx", "ab\n")) {
            editor.type("\\tvx settings my.tvx<CR>" + (keys == null ? "" : keys));
            assertThat(shown(editor)).isEqualTo(after);
            assertThat(editor.messageLine()).contains(message == null ? "" : message);
        }
    }

    @Test
    void settingsNeedAKnownVersionAndAreNeverTakenFromTheWorkingDirectory() throws IOException {
        write("config.tvx", "version 2¶command kill x");
        try (Headless editor = open(folder, "tvx", "ab\n")) {
            assertThat(editor.type("x").messageLine()).isEqualTo("Bad command: x");
            assertThat(editor.type("\\tvx settings config.tvx<CR>").messageLine())
                    .endsWith("start with: version 1");
        }
    }
}
