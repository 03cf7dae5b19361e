package org.vireo.display.normal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The options that change what a window shows. */
class AppearanceTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            set list                                    # a\\tb\\s\\s          # a^Ib  $
            set list listchars=eol:[EOL],tab:[TAB]-     # a\\tb                # a[TAB]--b[EOL]
            set list lcs=tab:[TAB] ts=3                 # a\\tb                # a[Tb
            set list lcs=trail:<-                       # a b\\s\\s\\s         # a b<--
            set list lcs=esc:ESC,nbsp:+,space:.         # \\033 a\\240         # ESC.a+
            set lcs=esc:ESC,trail:-                     # \\033a\\s            # ^[a
            set nonascii=most                           # \\351\\205           # \u00e9<85>
            set nonascii=all                            # \\351\\205           # \u00e9\u2026
            set nonascii=none                           # \\351\\205a          # ..a
            set nonascii=strip                          # \\351\\205a          # e.a
            set octal                                   # \\205\\001           # \\302\\205^A
            set noprint=b                               # abc                  # a<62>c
            set noprint=b octal                         # abc                  # a\\142c
            set noprint=bc print=b                      # abc                  # ab<63>
            let print="\\b"                             # a\\bc                # a\u2408c
            set guidewidth=2,3 columns=80               # abcd                 # abcd │  │  │
            set gw=4 number                             # a                    # `  1 a   │   │`
            """)
    void theFirstRowStartsWith(String command, String line, String row) throws IOException {
        try (Headless editor = Product.edit(folder, line.translateEscapes() + "\n")) {
            assertThat(editor.type(":" + command.replace("<", "<lt>") + "<CR>")
                            .screen()
                            .get(0))
                    .startsWith(row);
        }
    }

    @Test
    void markersShowThatALineGoesOnAtEitherSide() throws IOException {
        try (Headless editor = Product.edit(folder, "x".repeat(200) + "\nab\n\n" + "y".repeat(80) + "\n")) {
            editor.type(":set nowrap listchars=extends:>>,precedes:(<CR>");
            assertThat(editor.screen()).startsWith("x".repeat(78) + ">>", "ab", "", "y".repeat(80));
            assertThat(editor.type("100|").screen()).startsWith("(" + "x".repeat(77) + ">>", "(", "");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
            :region string to do<CR>                                # to do
            :set show=file,state state=busy<CR>                     # f.txt busy
            :set show=region/file/state state=busy<CR>              # f.txt
            :set show=cmd<CR>"a2                                    # "a2
            :set show=face,link<CR>:display html<CR>20go             # link there.html
            :set show=tag<CR>                                       # start
            :set showstack show=<CR>                                # [vi > command]
            """)
    void theLastRowShows(String keys, String words) throws IOException {
        Files.writeString(folder.resolve("tags"), keys.contains("tag") ? "start\tf.txt\t1\n" : "");
        try (Headless editor = Product.edit(folder, "<a href=there.html>go</a>\n")) {
            assertThat(editor.type(":set noruler noshowcmd<CR>" + keys)
                            .messageLine()
                            .strip())
                    .isEqualTo(words);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
            :set nearscroll=3<CR>26G      # 4
            :set nearscroll=3<CR>27G      # 16
            :set nearscroll=40<CR>60G     # 38
            50Gzt:set nearscroll=3<CR>47G # 47
            50Gzt:set nearscroll=3<CR>46G # 35
            """)
    void aNearLineIsScrolledToAndAFarOneCentred(String keys, String top) throws IOException {
        String numbers =
                IntStream.rangeClosed(1, 99).mapToObj(number -> number + "\n").collect(Collectors.joining());
        try (Headless editor = Product.edit(folder, numbers)) {
            assertThat(editor.type(keys).screen().get(0)).isEqualTo(top);
        }
    }

    @Test
    void whatIsTooLongToShowLosesWholeWordsAndLeavesTheRuler() throws IOException {
        try (Headless editor = Product.edit(folder, "a\n")) {
            editor.resize(40, 5).type(":set ruler show=state state=\"first second third fourth\"<CR>");
            assertThat(editor.messageLine().strip()).startsWith("first second    1,1");
        }
    }

    @Test
    void columnsAndLinesTellAndSetAWindowsSize() throws IOException {
        try (Headless editor = Product.edit(folder, "a\n")) {
            assertThat(editor.resize(100, 30).type(":calc columns lines<CR>").messageLine())
                    .startsWith("100 30");
            assertThat(editor.type(":set lines=50<CR>").messageLine()).startsWith("The terminal has 30 lines");
            assertThat(editor.type(":vsplit<CR>:set columns=10<CR>").screen().get(0))
                    .isEqualTo("a         |a");
            assertThat(editor.type(":split<CR>:set lines=4<CR>").screen().get(3))
                    .startsWith("f.txt");
        }
    }

    @Test
    void theEventCounterTellsWhichWindowWasUsedLast() throws IOException {
        try (Headless editor = Product.edit(folder, "a\n")) {
            editor.type(":split<CR>:let a=eventcounter<CR><C-W>w:let b=evct<CR>");
            assertThat(editor.type(":calc b - a<CR>").messageLine()).startsWith("14");
            assertThat(editor.type(":wincmd w | calc evct - a<CR>").messageLine())
                    .isEqualTo("2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"listchars=bogus:x", "listchars=eol", "hlobject=zz", "guidewidth=0", "show=weather"})
    void aBadValueIsRefusedByName(String setting) {
        assertThat(Product.batch(folder, "set " + setting + "\n").err())
                .contains(setting.substring(0, setting.indexOf('=')));
    }
}
