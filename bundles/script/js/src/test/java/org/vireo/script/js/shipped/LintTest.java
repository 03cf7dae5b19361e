package org.vireo.script.js.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The plugin lint. */
class LintTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            f.txt:2:4: error: bad       ⇒ 2:4 E bad
            ./f.txt:2: Warning: odd     ⇒ 2:1 W odd
            f.txt:1:3: note: é          ⇒ 1:4 N é
            f.txt(2,4): error TS1: bad  ⇒ 2:4 E TS1: bad
            f.txt: line 2: syntax error ⇒ 2:1 E syntax error
            <stdin>:2:1: E501 long      ⇒ 2:1 W E501 long
            f.txt:99:99: past the end   ⇒ 2:5 W past the end
            """)
    void readsFindings(String printed, String listed) throws IOException {
        Files.writeString(folder.resolve("said"), "noise\nother.txt:1:1: error: not ours\n" + printed);
        try (Headless editor = open("😀 a\nbc de\n")) {
            await(editor.type(":lint cat said<CR>"), "1 finding");
            assertThat(editor.type(":lintlist<CR>").screen()).anyMatch(row -> row.contains(listed));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            ]d                   ⇒ E one
            ]d]d                 ⇒ W two
            2]d                  ⇒ W two
            3]d                  ⇒ E one
            [d                   ⇒ W two
            ]d]d[d               ⇒ E one
            Onew<Esc>jjdd[d      ⇒ W two
            :lintlist<CR>two<CR> ⇒ W two
            :lintclear<CR>]d     ⇒ No findings
            """)
    void goesToFindings(String keys, String message) throws IOException {
        Files.writeString(
                folder.resolve("said"), "f.txt:3:1: warning: two\nf.txt:2:1: note: 0\nf.txt:2:1: error: one\n");
        try (Headless editor = open("a\nb\nc\n")) {
            await(editor.type(":lint cat said<CR>"), "3 findings");
            assertThat(editor.screen().get(1)).matches("E +b +one +0");
            assertThat(editor.type(keys).messageLine()).startsWith(message);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            :lint                              ⇒ lintprg is not set
            :lint no-such-program              ⇒ no-such-program
            :lint sh -c 'echo a  b; exit 3'    ⇒ sh ended with status 3: a b
            x:lint cat %                       ⇒ Write the file first
            :lint yes f.txt:1: again           ⇒ 1000 findings
            :lint echo f.txt:1: a ; echo f.txt:1: b ⇒ 2 findings
            """)
    void saysWhatHappened(String keys, String message) throws IOException {
        try (Headless editor = open("ab\n")) {
            assertThat(await(editor.type(keys + "<CR>"), message).messageLine()).contains(message);
        }
    }

    @Test
    void aModelineCannotChooseTheProgram() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "vi: set lintprg=chosen :\n");
        assertThat(Product.batch(folder, "calc lintprg\n", "--cmd", "load lint", "--cmd", "set modeline", "f.txt")
                        .err())
                .contains("a modeline cannot set lintprg");
    }

    @Test
    void findingsAboutAnOlderTextNeverShow() throws IOException {
        Files.writeString(folder.resolve("slow"), "until [ -e go ]; do sleep 0.02; done; echo f.txt:1: stale");
        try (Headless editor = open("ab\n")) {
            await(editor.type(":lint echo f.txt:1: first<CR>"), "1 finding");
            editor.type(":lint sh slow<CR>x");
            Files.createFile(folder.resolve("go"));
            editor.await(screen -> !screen.get(0).contains("first"));
            assertThat(editor.screen()).startsWith("b");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            gcc        ⇒ -fsyntax-only % ⇒ -a $(b).c ⇒ int f(void) {¶	/* 日 */ return nope;¶} ⇒ undeclared ⇒ int f(void) {¶	/* 日 */ return 1;¶}
            shellcheck ⇒ -f gcc %        ⇒ a.sh      ⇒ :¶	echo "日" $1                     ⇒ Double quote     ⇒ :¶	echo "日" 1
            """)
    void realCheckersRunOnOpenAndOnWrite(
            String program, String flags, String name, String text, String finding, String mended) throws IOException {
        Product.require(program);
        Path file = Files.writeString(folder.resolve(name), text.replace('¶', '\n') + "\n");
        String setting = "set lintprg=\"" + program + " " + flags + "\"";
        try (Headless editor = Product.PLATFORM.open(folder, "--cmd", "load lint", "--cmd", setting, "--", name)) {
            await(editor, finding).type("j]dce1<Esc>:w<CR>");
            assertThat(file).hasContent(mended.replace('¶', '\n'));
            editor.await(screen -> !screen.get(1).matches("[EWN] .*"));
        }
    }

    private Headless open(String text) throws IOException {
        return Product.edit(folder, text).type(":load lint<CR>");
    }

    private static Headless await(Headless editor, String shown) {
        return editor.await(screen -> screen.stream().anyMatch(row -> row.contains(shown)));
    }
}
