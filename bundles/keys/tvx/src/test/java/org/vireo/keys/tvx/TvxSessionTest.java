package org.vireo.keys.tvx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vireo.keys.tvx.TvxDriver.numbers;
import static org.vireo.keys.tvx.TvxDriver.open;
import static org.vireo.keys.tvx.TvxDriver.shown;
import static org.vireo.keys.tvx.TvxDriver.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Words;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The commands of TVX, VIX and EMAX that work on the screen and on files, and what the three get from the core. */
class TvxSessionTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            tvx  | p                       | 24 |
            tvx  | 3p-p                    | 47 |
            tvx  | 2h-h                    | 12 |
            tvx  | 10:vp                   | 11 |
            tvx  | 10:v0:v<PageDown>       | 24 |
            tvx  | 50dv                    | 51 | 11
            tvx  | 50d3:d                  | 51 | 2
            tvx  | 50d5:d0:sddu            | 52 | 4
            tvx  | 50d5:d2:s9d             | 60 | 6
            tvx  | 5:v50dv                 | 51 | 2
            vix  | 2<C-F><C-B>             | 24 |
            vix  | 2<C-D><C-U>             | 12 |
            vix  | 10q:v<C-F>              | 11 |
            vix  | 50G3q:d0q:sj            | 51 | 2
            vix  | 22jz                    | 23 | 11
            vix  | 22j<C-L>                | 23 | 11
            vix  | 22j<C-R>                | 23 | 11
            emax | <Esc>2<C-V><Esc>v       | 24 |
            emax | <Esc>2<C-C><BS><C-C>h   | 12 |
            emax | <Esc>22<C-N><C-L>       | 23 | 11
            """)
    void movesOverTheScreen(String dialect, String keys, String line, @Nullable Integer row) throws IOException {
        try (Headless editor = open(folder, dialect, numbers(200))) {
            assertThat(TvxDriver.cursorLine(type(editor, keys))).isEqualTo(line);
            if (row != null) {
                assertThat(editor.grid().cursorRow()).isEqualTo(row);
            }
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            tvx  | k<C-W>                    | f.txt | b¶c¶
            tvx  | s-<C-Y>new<CR>            | new   | ab¶
            tvx  | s-<C-Y>other<CR>y         | other | ab¶
            tvx  | s-<C-Y>other<CR>n         | other | o¶
            tvx  | <C-Y>other<CR>g<C-W>      | f.txt | o¶ab¶c¶
            tvx  | <C-O>echo hi >new<CR>     | new   | hi¶
            tvx  | :oa b<CR>k<C-W>           | a b   | b¶c¶
            tvx  | @keys<CR><C-W>            | f.txt | ¶c¶
            vix  | xqw                       | f.txt | b¶c¶
            vix  | yqpnew<CR>                | new   | ab¶
            vix  | qyother<CR>Pqw            | f.txt | o¶ab¶c¶
            vix  | q!echo hi >new<CR>        | new   | hi¶
            vix  | q:onew<CR>qw              | new   | ab¶c¶
            vix  | _keys<CR>qw               | f.txt | ¶c¶
            emax | x<C-C><C-W>               | f.txt | xab¶c¶
            emax | <C-C>p<C-C>wnew<CR>       | new   | ab¶
            emax | <C-C>yother<CR><C-Y><C-C><C-W> | f.txt | o¶ab¶c¶
            emax | <Esc>!echo hi >new<CR>    | new   | hi¶
            emax | <Esc>%keys<CR><C-C><C-W>  | f.txt | ¶c¶
            """)
    void reachesFiles(String dialect, String keys, String file, String content) throws IOException {
        Files.writeString(folder.resolve("other"), "o\n");
        Files.writeString(folder.resolve("keys"), "@<Del>\n@<Del>\n");
        try (Headless editor = open(folder, dialect, "ab\nc\n")) {
            type(editor, keys);
            assertThat(Product.read(folder.resolve(file))).isEqualTo(content.replace('¶', '\n'));
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            tvx  | k<C-X>            | b
            tvx  | k<C-T>y           | ab
            tvx  | k<C-T>n<C-X>      | b
            tvx  | k:onew<CR><C-X>   | ab
            vix  | xZZ               | b
            vix  | xZAy              | ab
            emax | <C-D><C-Z>        | b
            emax | <C-D><C-X><C-C>Y  | ab
            """)
    void ends(String dialect, String keys, String saved) throws IOException {
        try (Headless editor = open(folder, dialect, "ab\n")) {
            assertThat(type(editor, keys).outcome().status()).isZero();
            assertThat(Product.read(folder.resolve("f.txt"))).isEqualTo(saved + "\n");
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({"tvx, <C-P>", "vix, qs", "emax, <C-C>l"})
    void printsTheScreen(String dialect, String keys) throws IOException {
        try (Headless editor = open(folder, dialect, numbers(99), "-c", "set lpout=paper")) {
            type(editor, keys);
            assertThat(Words.of(Product.read(folder.resolve("paper"))))
                    .endsWith(numbers(23).split("\n"));
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({"tvx, ?, ^K kill-lines", "vix, =, dd kill-lines", "emax, <Esc>?, $f word-right"})
    void helps(String dialect, String keys, String entry) throws IOException {
        try (Headless editor = open(folder, dialect, "")) {
            assertThat(String.join("\n", editor.type(keys).screen())).contains(entry, "^D digit", "Parameters: a=0");
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            tvx  | 2<lt>fa<Esc> | Repeat: 2<fa$
            tvx  | fa<C-L>      | Find? a^L
            emax | <C-U><C-U>   | Arg: 16
            """)
    void showsWhatIsBeingTyped(String dialect, String keys, String prompt) throws IOException {
        try (Headless editor = open(folder, dialect, "")) {
            assertThat(editor.type(keys).messageLine()).isEqualTo(prompt);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"tvx, _", "vix, u", "emax, <C-_>"})
    void aPasteIsTextAndABindingRuns(String dialect, String undo) throws IOException {
        try (Headless editor = open(folder, dialect, "a\n")) {
            assertThat(shown(editor.paste("dd\rk\030"))).isEqualTo("dd¶k^X‸a");
            assertThat(shown(editor.type(undo))).isEqualTo("‸a");
            assertThat(shown(editor.type("<Cmd>s/a/b/<CR>"))).isEqualTo("‸b");
        }
    }

    @Test
    void aFailedActionDoesNotEndInsertMode() throws IOException {
        try (Headless editor = open(folder, "tvx", "a\n")) {
            assertThat(shown(editor.type("i<Cmd>nonsense<CR>k"))).isEqualTo("k‸a");
        }
    }

    @Test
    void theVirtualWindowIsGivenBackToVi() throws IOException {
        try (Headless editor = open(folder, "tvx", numbers(99))) {
            assertThat(editor.type("k5:v").screen()).contains("5").doesNotContain("6");
            assertThat(editor.type("\\personality vi<CR>u").screen()).contains("1", "23");
        }
    }

    @Test
    void ttyModeOnAScreenKeepsATranscript() throws IOException {
        try (Headless editor = open(folder, "tvx", "a\nb\n")) {
            assertThat(editor.type("1:tix<CR>y<Esc>b2v<CR>").screen()).endsWith("tvx>ix", "+y$b2v", "x", "ya", "tvx>");
            assertThat(shown(editor.type("0:t<CR>d"))).isEqualTo("x¶‸ya¶b");
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            vix  | 1q:t    | jz<CR>         | vix>
            emax | <C-C>vt | <C-N><C-L><CR> | emax>
            """)
    void theOthersHaveTtyModeToo(String dialect, String on, String line, String prompt) throws IOException {
        try (Headless editor = open(folder, dialect, "a\nb\n")) {
            assertThat(editor.type(on + line).screen()).endsWith("b", prompt);
        }
    }

    @Test
    void parametersLeaveTheScreenAloneUnderVi() throws IOException {
        try (Headless editor = open(folder, "vi", numbers(99))) {
            assertThat(editor.type(":tvx parameter v 5<CR>").screen()).contains("23");
            assertThat(editor.type(":personality tvx<CR>").screen())
                    .contains("5")
                    .doesNotContain("6");
        }
    }

    @Test
    void formattedPagesAndAutocommandsWork() throws IOException {
        Files.writeString(folder.resolve("page.html"), "<a href=\"f.txt\">link</a> <b>old</b>\n");
        try (Headless editor = open(folder, "tvx", "a\n", "-c", "au BufWritePost * w! copy", "-c", "e page.html")) {
            assertThat(editor.type("fold<Esc>=new<Esc><C-W>").screen()).contains("link new");
            assertThat(Product.read(folder.resolve("copy"))).contains("<b>new</b>");
            assertThat(shown(editor.type("bfli<Esc><C-]>"))).isEqualTo("‸a");
        }
    }

    @Test
    void changesCanBeRecovered() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\n");
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", "tvx", "f.txt")) {
            editor.type("ikept <Esc>");
        }
        Product.batch(folder, "wq\n", "-r", "f.txt");
        assertThat(Product.read(folder.resolve("f.txt"))).isEqualTo("kept a\n");
    }

    @Test
    void theOldSizeLimitsAreGone() throws IOException {
        String word = "w".repeat(500);
        try (Headless editor = open(folder, "tvx", numbers(300_000) + word + "\n")) {
            editor.type("300000s/<lt>f" + word + "<Esc>/><Esc><Esc>g<C-X>").outcome();
            assertThat(Product.read(folder.resolve("f.txt")).equals(numbers(300_000) + "\n"))
                    .isTrue();
        }
    }
}
