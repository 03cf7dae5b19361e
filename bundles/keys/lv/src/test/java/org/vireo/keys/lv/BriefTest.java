package org.vireo.keys.lv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** Every key of LV's Brief emulation. */
class BriefTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeOtherFiles() throws IOException {
        Files.writeString(folder.resolve("g.txt"), "other\n");
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("h.txt"), "deep\n");
    }

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', textBlock = """
        ‸ab¶cd       | <Down><Right>                           | ab¶c‸d
        ab¶c‸d       | <Up><Left>                              | ‸ab¶cd
        a¶b‸c¶d      | <Home>                                  | a¶‸bc¶d
        a¶b‸c¶d      | <End>                                   | a¶bc‸¶d
        a¶b‸c¶d      | <End><Left><End>                        | a¶bc‸¶d
        ‸ab cd ef    | <C-Right><C-Right>                      | ab cd ‸ef
        ab cd e‸f    | <C-Left><C-Left>                        | ab ‸cd ef
        ''           | one two<CR><Tab>é                       | one two¶→é‸
        a‸b¶c        | <A-0><C-PageDown><A-9><A-j>0            | a‸b¶c
        a‸b¶c        | <A-0><C-PageDown><A-9><Up><A-j>9        | ab¶c‸
        ‸a¶b¶c       | <A-g>1<CR>                              | a¶‸b¶c
        a¶b¶‸c       | <A-G>0<CR>                              | ‸a¶b¶c
        ab‸cd        | <BS><Del>                               | a‸d
        a¶b‸c¶d      | <A-d>                                   | a¶‸d
        a¶b‸c        | <A-d>                                   | ‸a
        a‸b          | <A-d><A-d>                              | ‸
        a‸b          | <A-q><Tab><A-q>q                        | a→q‸b
        a‸bc         | <A-i>xyz<A-i><Home>w                    | w‸axyz
        a‸b¶cd       | <A-i><CR>x<CR>y                         | ab¶xd¶y‸
        ‸abcd        | <A-m><Right><Right><Del>                | ‸cd
        ‸abcd        | <A-l><Right><kMinus><End><Insert>       | bcda‸
        ‸abcd        | <A-l><Right><kPlus><End><Insert>        | abcda‸
        ‸abcd        | <A-l><Right><C-X><End><C-V>             | bcda‸
        ‸abcd        | <A-l><Right><A-c><End><C-V>             | abcda‸
        a‸b¶c¶d      | <kMinus><Down><Insert>                  | c¶ab¶‸d
        a‸b¶c        | <kPlus><Home><Insert>                   | ab¶‸ab¶c
        ‸abcd        | <A-m><Right><A-m><Del>                  | a‸cd
        ‸abcd        | <A-m><Right>x                           | ax‸bcd
        ‸a¶b¶c       | <A-m><Down><End><Tab> <C-R>             | '  →a¶  →b‸¶c'
        a‸b          | <A-r>g.txt<CR>                          | aother¶‸b
        a‸b          | <A-e>g.txt<CR>                          | ‸other
        a‸b          | <A-e><CR>su<CR><Down><CR>               | ‸deep
        a‸b          | <A-e>sub<CR><CR>g<CR>                   | ‸other
        a‸b          | <A-e>g.txt<CR><A-n>                     | a‸b
        a‸b          | <A-e>g.txt<CR><A-e>n<CR><A-->           | ‸other
        a‸b          | <A-e>g.txt<CR><A-b><Up><CR>             | a‸b
        a‸b          | <A-e>g.txt<CR><A-b><Up><Del><Esc>       | ‸other
        a‸b          | <A-e>g.txt<CR><C-_>                     | a‸b
        a‸b          | <A-e>g.txt<CR><A-k>                     | a‸b
        a‸b          | x<C-_>                                  | ax‸b
        ‸a b a b     | <A-s>b<CR>                              | a b‸ a b
        ‸a b a b     | <F5>b<CR><S-F5>                         | a b a b‸
        a b a b‸     | <A-F5>a<CR>                             | a b ‸a b
        a b a b‸     | <A-F5>a<CR><S-F5>                       | ‸a b a b
        ‸a b a       | <A-t>a<CR>x<CR>                         | x‸ b a
        ‸a b a       | <F6>a<CR>x<CR><S-F6>                    | x b x‸
        a‸b          | <F3>new                                 | new‸
        a‸b          | <F3>new<F1>                             | a‸b
        a‸b          | <F3>new<F4><A-n>                        | new‸
        a‸b          | <A-v>x                                  | a‸b
        ‸z           | ab<C-R><C-R>                            | abbb‸z
        ‸a¶b¶c       | <A-d><C-R>                              | ‸c
        ‸a a a       | <F6>a<CR>x<CR><C-R>                     | x x‸ a
        ‸z           | one two<A-u>                            | one ‸z
        ‸z           | one<C-Z><C-Y><End>                      | onez‸
        ‸z           | one<kMultiply>                          | ‸z
        ‸a           | <F10>s/a/b/<CR><A-:>s/b/c/<CR>          | ‸c
        ‸a b         | <A-F10>1fa<CR>                          | a‸ b
        ‸a b         | <A-F10>2x                               | x‸a b
        a‸b          | <F12>                                   | a‸b
        """)
    void edits(String before, String keys, String after) throws IOException {
        try (Headless editor = LvEditor.open(folder, "brief", before)) {
            assertThat(LvEditor.marked(editor.type(keys), folder)).isEqualTo(after);
        }
    }

    /** The window shows 20 lines, and the cursor starts in the middle of them. */
    @ParameterizedTest(name = "{0} shows {1}")
    @CsvSource(delimiter = '|', textBlock = """
        <Home>                | 'Line 50  Col 1 '
        <Home><Home>          | 'Line 41  Col 1 '
        <Home><Home><Home>    | 'Line 0  Col 1 '
        <End>                 | 'Line 50  Col 3 '
        <End><End>            | 'Line 60  Col 3 '
        <End><End><End>       | 'Line 99  Col 4 '
        <C-Home>              | 'Line 41 '
        <C-End>               | 'Line 60 '
        <C-PageUp>            | 'Line 0 '
        <C-PageDown>          | 'Line 99 '
        <PageUp>              | 'Line 32 '
        <PageDown>            | 'Line 68 '
        <A-i>                 | OVERTYPE
        <A-v>                 | Vireo
        <A-j>3                | Bookmark 3 is not set
        <A-y>                 | No such command: Alt-y
        <F12>                 | No such command: <F12>
        <A-q><Up>             | <Up> has no character
        <A-q><C-R>            | ^R51
        <S-F5>                | Nothing has been searched for
        <S-F6>                | Nothing has been replaced
        x<C-_>                | f.txt has unsaved changes
        x<A-x>                | 1 buffer has not been saved. Exit? [ynw]
        x<A-b>                | │ f.txt [+]
        <F2>                  | Window:  Buffer  Create
            <A-h>                 | Alt-0 to Alt-9
            <A-h><F4><C-End>      | 'Line 60 '
        """)
    void shows(String keys, String words) throws IOException {
        try (Headless editor = LvEditor.open(folder, "brief", LvEditor.numbers(100))) {
            editor.type("<A-g>50<CR>");
            assertThat(String.join("\n", editor.type(keys).screen())).contains(words);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        <A-x>                                   | f.txt=abc¶
        x<A-x>y                                 | f.txt=abc¶
        x<A-x>ny<A-x>?W                         | f.txt=xyabc¶
        x<A-e>g.txt<CR>y<A-x>w                  | f.txt=xabc¶; g.txt=yother¶
        x<F3>y<A-x>wn.txt<CR>                   | f.txt=xabc¶; n.txt=y¶
        x<A-w>y<A-F10>0                         | f.txt=xabc¶
        <A-m><Right><Right><A-w>n.txt<CR><A-x>  | n.txt=ab
        <A-m><Right><A-w>f.txt<CR><A-x>         | f.txt=abc¶
        <A-o>n.txt<CR>x<A-x>w                   | n.txt=xabc¶; f.txt=abc¶
        <F9>echo hi >n.txt<CR><A-x>             | n.txt=hi¶
        """)
    void writesAndQuits(String keys, String files) throws IOException {
        try (Headless editor = LvEditor.open(folder, "brief", "abc")) {
            assertThat(editor.type(keys).outcome().status()).isZero();
        }
        LvEditor.assertFiles(folder, files);
    }

    @Test
    void followsLinks() throws IOException {
        Files.writeString(folder.resolve("a.html"), "<p>See <a href=\"g.txt\">this</a></p>\n");
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", "brief", "a.html")) {
            assertThat(editor.type("<C-N><C-]>").screen().get(1)).contains("other");
            assertThat(editor.type("<C-T>").screen().get(1)).contains("See this");
        }
    }

    @Test
    void worksInATerminal() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "red fox\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo --personality brief f.txt<CR>").await("Alt-X exit");
            tmux.type("<Esc>[F ran").await("red fox ran");
            tmux.type("<Esc>[15;3~").await("Find backward");
            tmux.type("fox<CR><A-m><Esc>[1;5C<C-X>").await("red ran");
            tmux.type("<A-x>").await("[ynw]");
            tmux.type("w").awaitShell();
        }
        LvEditor.assertFiles(folder, "f.txt=red ran¶");
    }
}
