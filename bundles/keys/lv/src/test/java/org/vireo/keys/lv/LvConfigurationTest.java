package org.vireo.keys.lv;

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
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** LV.CFG, and the state that it has saved. */
class LvConfigurationTest {
    @TempDir
    Path folder;

    private void configure(String settings) throws IOException {
        Files.writeString(folder.resolve("LV.CFG"), settings.replace("¶", "\r\n") + "\r\n\032");
    }

    private static String all(Headless editor) {
        return String.join("\n", editor.screen());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        tabwidth=4¶filltabs=1               | a‸b        | i<Tab>      | a   ‸b
        filltabs=0                          | a‸b        | i<Tab>      | a→‸b
        caseon=0                            | ‸A a       | fa<CR>      | A‸ a
        caseon=1                            | ‸A a       | fa<CR>      | A a‸
        findtokens=1                        | ‸ab (a)    | fa<CR>      | ab (a‸)
        findtokens=2                        | ‸ab (a)    | fa<CR>      | a‸b (a)
        findtokens=1¶delimiters=!#=:${x}\\  | ‸(a) \\a$  | fa<CR>      | (a) \\a‸$
        paraindent=2¶paraleft=1¶pararight=6 | ‸a b c d e | pf          | '  a b¶ c d e‸'
        """)
    void changesEditing(String settings, String before, String keys, String after) throws IOException {
        configure(settings);
        try (Headless editor = LvEditor.open(folder, "aedit", before)) {
            assertThat(LvEditor.marked(editor.type(keys), folder)).isEqualTo(after);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        emulation=AEDIT                     | Again  Block
        emulation = Brief                   | Brief  Alt-H
        emulation=none                      | 0=quit  1=AEdit  2=Brief
        tabwidth=3                          | ║a  b
        eobmark=7                           | ║•
        eobmark=176                         | ║░
        eobmark=45¶use_borders=0            | b¶-¶-
        useborder=0                         | b¶•¶•
        '# note¶¶tabwidth=wide'             | LV.CFG line 3: tabwidth must be a number
        cf_edit=16                          | LV.CFG line 1: cf_edit must be from 0 to 15
        caseon=1¶include=/etc/passwd        | LV.CFG line 2: no such setting: include
        emulation=vi                        | LV.CFG line 1: emulation must be one of
        paraleft=9¶pararight=5              | LV.CFG line 2: paraindent, paraleft, pararight: Both
        fastvideo=1¶smartupdate=0¶videomode=-1¶videofont=2 | 1L, 4B
        """)
    void shows(String settings, String words) throws IOException {
        configure(settings);
        try (Headless editor = LvEditor.open(folder, "lv", "a→b")) {
            assertThat(all(editor)).contains(words.replace('¶', '\n'));
        }
    }

    @Test
    void coloursEachPartAndGivesViItsOwnBack() throws IOException {
        configure("cf_screen=1¶cb_screen=2¶cf_edit=14¶cb_edit=1¶cf_mark=0¶cb_mark=7¶cf_inactive=6¶cb_inactive=8¶"
                + "cf_border=9¶cb_border=5¶cf_error=15¶cb_error=4¶cf_prompt=11¶cb_prompt=3¶cf_status=12¶tabwidth=3");
        try (Headless editor = LvEditor.open(folder, "aedit", "ab→c")) {
            Grid grid = editor.type("wcwvwmn<Esc>wnb<Right>z").grid();
            Map.of(
                            grid.style(79, 5), "4 on 2",
                            grid.style(2, 1), "11 on 4",
                            grid.style(1, 1), "0 on 7",
                            grid.style(50, 1), "3 on 8",
                            grid.style(0, 5), "12 on 5",
                            grid.style(79, 23), "15 on 1",
                            grid.style(79, 22), "14 on 6",
                            grid.style(0, 23), "9 on 2")
                    .forEach((style, wanted) -> assertThat(((Color.Palette) style.foreground()).index() + " on "
                                    + ((Color.Palette) style.background()).index())
                            .isEqualTo(wanted));
            editor.type("<Esc>:personality vi<CR>");
            assertThat(editor.grid().style(1, 0)).isEqualTo(Style.PLAIN);
            assertThat(editor.screen().get(0)).startsWith("ab      c");
            assertThat(editor.type(":set hidden? wrap?<CR>").messageLine()).matches(" *nohidden +wrap");
        }
    }

    @Test
    void keepsBackupsAndGivesNewFilesDosLineEnds() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve(".config/vireo")).resolve("lv.cfg"),
                "bakfiles=1\nbignewlines=1\n");
        try (Headless editor = LvEditor.open(folder, "brief", "a")) {
            editor.type("x<CR><A-e>n.txt<CR>one<CR>two<A-x>w").outcome();
        }
        LvEditor.assertFiles(folder, "f.txt=x¶a¶; f.BAK=a¶; n.txt=one\r¶two\r¶");
    }

    @Test
    void bringsBackBuffersWindowsAndCursors() throws IOException {
        configure("savestate=1¶emulation=aedit");
        Files.writeString(folder.resolve("é g.txt"), "other\n");
        Files.writeString(folder.resolve("h.txt"), "hidden\n");
        List<String> before;
        try (Headless editor = LvEditor.open(folder, "lv", "one¶t‸wo", "é g.txt", "h.txt")) {
            before = editor.type("wcwb<Home><Down><CR>wmnnns<Esc>wn").screen();
            editor.type("qa").outcome();
        }
        assertThat(Product.read(folder.resolve("lingua.sav"))).startsWith("vireo-lv-state 1\n");
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", "lv")) {
            assertThat(editor.screen().subList(0, 22)).isEqualTo(before.subList(0, 22));
            assertThat(editor.messageLine()).contains("Line 2  Col 2");
            assertThat(editor.type("wn").screen().get(1)).matches("│o╔═ 2 é g.txt ═*╗  │");
            assertThat(all(editor.type("wb"))).contains("h.txt").doesNotContain("No Name");
        }
        for (String skip : List.of("-n", "+set nolvrestore")) {
            try (Headless editor = Product.PLATFORM.open(folder, "--personality", "lv", skip)) {
                assertThat(editor.messageLine()).contains("[No Name]");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vireo-lv-state 2\n", "vireo-lv-state 1\nbuffer x %zz\n", "\0\1"})
    void leavesAnUnknownStateAlone(String state) throws IOException {
        configure("savestate=1");
        Files.writeString(folder.resolve("lingua.sav"), state);
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", "aedit")) {
            assertThat(all(editor)).contains("lingua.sav is not in a format");
            editor.type("qa").outcome();
        }
        assertThat(folder.resolve("lingua.sav")).hasContent(state);
    }

    @Test
    void asksForAnEmulationInATerminalUnderTheNameLv() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("lv"), Product.HOME.resolve("vireo"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("./lv f.txt<CR>").await("0=quit  1=AEdit  2=Brief");
            tmux.type("2").await("Alt-X exit");
            tmux.type("hi<A-x>").await("[ynw]");
            tmux.type("w").awaitShell();
        } finally {
            Files.delete(link);
        }
        LvEditor.assertFiles(folder, "f.txt=hi¶");
    }

    @Test
    void savesNoStateUnlessAsked() throws IOException {
        try (Headless editor = LvEditor.open(folder, "lv", "a")) {
            assertThat(editor.type("2<A-x>").outcome().status()).isZero();
        }
        assertThat(folder.resolve("lingua.sav")).doesNotExist();
    }
}
