package org.vireo.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Grid;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The checker, with a word list of the test's own. */
class SpellingTest {
    private static final String LIST = "set spelldict=list\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeList() throws IOException {
        Files.writeString(
                folder.resolve("list"), "the\nten\nquick\nfox\nfly\nParis\nnecessary\ncafé\ndon't\nword\nlot\na\n");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                          | the       | ``
            ``                          | THE       | ``
            ``                          | paris     | ``
            ``                          | don’t     | ``
            ``                          | 3rd       | ``
            ``                          | fox's     | ``
            ``                          | teh       | the ten
            ``                          | Teh       | The Ten
            ``                          | TEH       | THE TEN
            ``                          | parsi     | Paris
            ``                          | neccesary | necessary
            ``                          | cafe      | café
            ``                          | thefox    | the/fox
            ``                          | zzzz      | ?
            ``                          | flies     | ?
            set spellsuffix=ies=y       | flies     | ``
            set spellsuffix=            | words     | word
            set nospellautoload         | quikc     | ?
            set nosal;let a=spell("quick") | quikc  | quick
            set nosal;wordfile          | quikc     | quick
            words -ten                  | teh       | the
            words -ten                  | Ten       | ?
            words Zed                   | zed       | Zed
            words Zed                   | Zed's     | ``
            words -vireo + kite         | Kite      | ``
            """)
    void judgesAndSuggests(String commands, String word, String verdict) {
        assertThat(batch(LIST + (commands.isEmpty() ? "" : commands.replace(';', '\n') + "\n") + "calc spell(\"" + word
                        + "\")\n"))
                .isEqualTo(new Platform.Outcome(0, verdict + "\n", ""));
    }

    @Test
    void tagsAreWordsAndAreReadAgainWhenTheyChange() throws IOException {
        Files.writeString(folder.resolve("tags"), "getName\tf.c\t1\n");
        assertThat(batch(LIST + """
                        calc "<" spell("getName") spelltag("getname") spelltag("fox") ">"
                        !printf 'fox\\tf.c\\t1\\n' >> tags
                        calc "<" ; spelltag("fox") ; ">"
                        """).out().replaceAll(" +", " ")).isEqualTo("< getName ? >\n<>\n");
    }

    @Test
    void personalWordsAndRulesAreListedAndSaved() throws IOException {
        Files.writeString(folder.resolve("more"), "Some, more.\n");
        String listing = "Zed -bad +more some\n*string\n+variable\n-comment doc\n";
        assertThat(batch("words Zed -bad\nwords! passing\nwordfile more\ncheck variable *string -doc comment\n"
                                + "check! -bold\nwords\ncheck\nmkexrc saved\n")
                        .out())
                .isEqualTo(listing);
        assertThat(batch("source saved\nwords\ncheck\n").out()).isEqualTo(listing);
    }

    @Test
    void anUnreadableListIsGivenUp() {
        assertThat(batch("set spelldict=none\ncalc spell(\"fox\")\ncalc \"<\";spelldict;\">\"\nspellnext\n"))
                .isEqualTo(new Platform.Outcome(
                        1,
                        "?\n<>\n",
                        "Cannot read words from none: No such file or directory\nNo word list: set spelldict\n"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f.txt  | teh _fox_ don't qick http://zz.yy/xx ab@cd.ef 12th | ``             | teh qick
            f.c    | int zork = call("strng"); /* teh fox */            | ``             | teh
            f.c    | int zork = call("strng"); /* teh fox */            | check *string  | strng teh
            f.c    | int zork = call("strng"); /* teh fox */            | check -comment | ``
            f.html | <p class=zz><b>f</b>ox caf&eacute; teh <code>zq</code> | ``         | teh
            f.1    | the \\fBfox\\fP \\fIqick\\fP                       | display man    | qick
            f.md   | the **qick** [fox](zork)                           | display markdown | qick
            f.txt  | teh                                                | setlocal nohlspell | ``
            """)
    void highlightsByFaces(String name, String text, String command, String marked) throws IOException {
        try (Headless editor = open(name, text + "\n")) {
            assertThat(marked(editor.type(command.isEmpty() ? "" : ":" + command + "<CR>")
                            .type("0")))
                    .isEqualTo(marked);
        }
    }

    @Test
    void functionsAreCheckedAgainstTags() throws IOException {
        Files.writeString(folder.resolve("tags"), "getName\tf.c\t1\n");
        try (Headless editor = open("f.c", "getName(); getNmae(); fox();\n")) {
            assertThat(marked(editor)).isEqualTo("getNmae fox");
            assertThat(editor.type(":spellnext<CR>:1spellnext<CR>").screen())
                    .startsWith("getName(); getName(); fox();");
        }
    }

    @Test
    void aWordThatTheWindowCutsIsOneWord() throws IOException {
        try (Headless editor = open("f.txt", "fox ".repeat(19) + "necessary\n" + "fox ".repeat(19) + "neccesary\n")) {
            assertThat(marked(editor)).isEqualTo("necc esary");
            assertThat(marked(editor.type(":set nowrap<CR>"))).isEqualTo("necc");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wrap", "nowrap"})
    void goesFromWordToWordAndMends(String wrap) throws IOException {
        String far = "fox\n".repeat(500) + "fox ".repeat(100);
        Files.writeString(folder.resolve("f.txt"), "the Teh\n" + far + "thefox\n");
        assertThat(batch(LIST + "set spell " + wrap
                        + "\n1\nspellnext\ncalc currentspelling\n2spellnext\n1spellnext\nw\nspellnext\n"))
                .isEqualTo(new Platform.Outcome(1, "1=The 2=Ten\n", "No more misspelled words\n"));
        assertThat(folder.resolve("f.txt")).hasContent("the Ten\n" + far + "the fox\n");
    }

    @Test
    void mendsNothingThatItCannot() throws IOException {
        try (Headless editor = open("f.html", "<p>fox <b>t</b>eh\n")) {
            assertThat(editor.type(":1spellnext<CR>").messageLine()).startsWith("No misspelled word under the cursor");
            assertThat(editor.type(":spellnext<CR>:9spellnext<CR>").messageLine())
                    .startsWith("There is no suggestion 9 for teh");
            assertThat(editor.type(":1spellnext<CR>").messageLine()).startsWith("There is markup inside teh");
        }
    }

    private Headless open(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return Product.PLATFORM.open(folder, name).type(":set spelldict=list hlspell<CR>:color hlspell on blue<CR>");
    }

    private static String marked(Headless editor) {
        StringBuilder words = new StringBuilder();
        Grid grid = editor.grid();
        for (int row = 0; row < grid.rows() - 1; row++) {
            for (int column = 0; column < grid.columns(); column++) {
                boolean marked = grid.style(column, row).background().equals(new Color.Palette(4));
                words.append(marked ? grid.glyph(column, row) : " ");
            }
            words.append(' ');
        }
        return String.join(" ", Words.of(words.toString()));
    }

    private Platform.Outcome batch(String script) {
        return Product.batch(folder, script, "f.txt");
    }
}
