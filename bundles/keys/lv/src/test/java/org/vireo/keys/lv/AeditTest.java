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
import org.vireo.testkit.product.Tmux;

/** Every command of LV's AEDIT emulation. */
class AeditTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeAnotherFile() throws IOException {
        Files.writeString(folder.resolve("g.txt"), "other\n");
    }

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', textBlock = """
        ‸ab¶cd            | <Down><Right>                         | ab¶c‸d
        ab¶c‸d            | <Up><Left>                            | ‸ab¶cd
        ab‸¶cd            | <Right>                               | ab¶‸cd
        a‸bcd             | <Right><Home>                         | abcd‸
        abc‸d             | <Left><Home>                          | ‸abcd
        ab‸cd             | <Home>                                | ab‸cd
        ab‸cd             | <Left><Tab><Home>                     | a‸bcd
        a‸bcd             | i<Right><Home>e                       | abcde‸
        ab‸cd             | <BS><Del>                             | a‸d
        ab¶‸cd            | <BS>                                  | ab‸cd
        a‸b¶cd            | <CR>                                  | ab¶‸cd
        a‸b               | Ixy z<CR>w<Esc>                       | axy z¶w‸b
        a‸bc              | ixy<BS><Del><Esc>                     | ax‸c
        a‸bc¶d            | Xxyz<Esc>                             | axyz‸¶d
        a‸bc              | xx<BS><BS><Esc>                       | ‸axc
        a‸b¶cd            | x<CR>z<Esc>                           | ab¶z‸d
        ‸a b a b          | fb<CR>                                | a b‸ a b
        ‸a b a b          | fb<CR>a                               | a b a b‸
        ‸a b a b          | fb<CR>f<CR>                           | a b a b‸
        ‸ab a.* b         | f.*<CR>                               | ab a.*‸ b
        ‸ab¶cd            | fb<C-V><CR>c<CR>                      | ab¶c‸d
        b a‸ a            | fb<CR>                                | b a‸ a
        a b a b‸          | -a<CR>                                | a b ‸a b
        a b a b‸          | -a<CR>a                               | ‸a b a b
        ‸abcd             | b<Right><Right>bg<CR>                 | abab‸cd
        ‸abcd             | d<Right><Right>d<Right>g<CR>          | cab‸d
        ‸abcd             | b<Right>db<Right>cg<CR>               | a‸cd
        ‸a b c b d        | bfb<CR>ac                             | ‸ d
        a b c‸ d          | b-b<CR>c                              | a ‸ d
        a‸b¶cd            | bjec                                  | a‸
        ‸abcd             | b<Right><Esc><Del>                    | a‸cd
        a‸b¶cd¶ef         | b<Down>t<Esc>                         | →ab¶→c‸d¶ef
        ‸ab¶cd¶ef         | b<Down><Down><Tab> <Esc>              | ' →ab¶ →cd¶‸ef'
        ‸ab¶¶écd          | bje<Del><Del><Esc>                    | ¶¶d‸
        a‸b¶cd            | b<Down> c                             | ' a‸d'
        a‸b               | gg.txt<CR>                            | aother¶‸b
        ''                | gg.txt<CR>                            | other‸
        a‸b               | hi41<CR>ahi20ac<CR>                   | aAA€‸b
        a‸b               | hizz<CR>                              | a‸b
        a¶b‸c¶d           | js                                    | ‸a¶bc¶d
        a¶b‸c¶d           | je                                    | a¶bc¶d‸
        ‸a¶b¶c            | jl2<CR>                               | a¶‸b¶c
        ‸a¶b¶c            | jl99<CR>                              | a¶b¶‸c
        ‸→ébc             | jp3<CR>                               | →é‸bc
        a‸b¶c             | tajeja                                | a‸b¶c
        a‸b¶c             | tbjsi<CR><Esc>jb                      | ¶a‸b¶c
        a‸b¶c             | tcjetdjc                              | a‸b¶c
        a‸b¶c             | tcjetdjsjd                            | ab¶c‸
        ‸aa  bb¶cc dd¶¶ee | sm0,0,8<CR>pf                         | aa bb cc¶dd¶‸¶ee
        a b¶‸c ddd e      | sm2,1,8<CR>pf                         | '  a b c¶ ddd e‸'
        ‸a b c ddddd e    | sm,,8<CR>pj                           | a   b  c¶ddddd e‸
        ‸a¶b¶¶c¶d         | pfa                                   | a b¶¶c d‸
        ‸a¶b¶.PP¶c¶d      | pfa                                   | a b¶.PP¶c d‸
            a¶‸¶¶b¶c          | pf                                    | a¶¶¶b c‸
            ‸xax (a)          | se<CR>skyfa<CR>                       | xax (a‸)
            a‸b               | snyst4<CR>st<CR>i<Tab><Esc>           | a   ‸b
            a‸b               | wcwb<Home><CR>o                       | a‸b
            ‸longword x       | sm0 0 4<CR>pj                         | longword¶x‸
        ‸a b a            | ra<CR>xy<CR>                          | xy‸ b a
        ‸a b a            | ra<CR>&<CR>a                          | & b &‸
        ‸a b a            | ra<CR><CR>                            | ‸ b a
        ‸a b a            | ?a<CR>x<CR>nay                        | a b x‸
        ‸a a a a          | /fa<CR>                               | a a a a‸
        ‸a a a a          | /3fa<CR>                              | a a a‸ a
        a a a a‸          | /2-a<CR>                              | a a ‸a a
        a a a a‸          | /-a<CR>                               | ‸a a a a
        a ‸a¶a b          | /ra<CR>aa<CR>                         | a aa¶aa‸ b
        ‸a a a a a        | /12<BS><BS>2ra<CR>x<CR>a              | x x x x‸ a
        ‸a a a a          | /?a<CR>x<CR>yny<Esc>                  | x a x ‸a
        ‸a a a a          | /2?a<CR>x<CR>yy                       | x x‸ a a
        ‸A a              | scnfa<CR>                             | A‸ a
        ‸A a              | scnscyfa<CR>                          | A a‸
        ‸ab ba a,         | skyfa<CR>                             | ab ba a‸,
        a ab ba‸          | sky-a<CR>                             | ‸a ab ba
        ‸a,b xax          | sex<CR>skyfa<CR>                      | a,b xa‸x
        a‸b               | snyst4<CR>i<Tab><Esc>                 | a   ‸b
        a‸b               | snysnni<Tab><Esc>                     | a→‸b
        ‸a a              | /ra<CR>x<CR>u                         | ‸a a
        ‸a                | ione<Esc><C-Z><C-Y>je                 | onea‸
        ‸a                | :s/a/b/<CR>                           | ‸b
        ‸a                | vx                                    | ‸a
        ‸a                | z                                     | ‸a
        a‸b               | jz<Esc>                               | a‸b
        a‸b               | qog<CR>oo                             | ‸other
        a‸b               | qog<CR>o                              | a‸b
        a‸b               | qog<CR>wb<Up><CR>                     | a‸b
        a‸b               | qog<CR>qc                             | a‸b
        a‸b               | <Del>qcn                              | a‸
        a‸b               | <Del>qcy                              | ‸
        a‸b               | qig.txt<CR>o                          | ‸other
        a‸b               | <Del>qiyf.txt<CR>                     | ‸ab
        a‸b               | wcinew<Esc>wn                         | a‸b
        a‸b               | wcinew<Esc>wdo                        | new‸
        a‸b               | qs1<Del>                              | a‸
        a‸b               | qs2typed                              | atyped‸b
        """)
    void edits(String before, String keys, String after) throws IOException {
        try (Headless editor = LvEditor.open(folder, "aedit", before)) {
            assertThat(LvEditor.marked(editor.type(keys), folder)).isEqualTo(after);
        }
    }

    @ParameterizedTest(name = "{0} shows {1}")
    @CsvSource(delimiter = '|', textBlock = """
        <Right>               | Again  Block  Find  -find  Get  Hex  Insert  Jump  Other  Paragraph  --more--
        <Tab>                 | Quit  Replace  ?replace  Set  Tag  Undo  Version  Window  eXchange  --more--
        <Tab><Tab>            | /Repeat  !System  :ex  --more--
        <Tab><Tab><Tab>       | Again  Block
        q                     | Quit:  Abort  Close  Exit  Init  Name  Open  Set-Emulation  Update  Write  eXit
        i                     | INSERT
        x                     | OVERTYPE
        b                     | Block:  Buffer  Clear  Delete
        /12                   | Repeat 12 times:
        f                     | Find:
        <PageDown>            | Line 19
        <PageDown><PageUp>    | 'Line 1 '
        <Down><Home>          | Line 20
        jl50<CR><Up><Home>    | Line 31
        <Down><Right>         | Win 1  Buf 1  Line 2  Col 2  f.txt
        ho                    | Hex 31, decimal 49
        v                     | Vireo
        fzebra<CR>            | Not found: zebra
        /3f99<CR>             | Only 1 found
        /r9<CR>x<CR>          | 20 replaced
        ja                    | A_tag is not set
        jlx<CR>               | Line must be a number
        z                     | No such command: z
        a                     | There is no command to repeat
        g<CR>                 | The clipboard is empty
        gnone<CR>             | No such file
        sm9,0,5<CR>           | less than the right margin
        scnsc                 | mind case? Now no.
            st3<CR>st             | Tab width [3]:
            jei<CR><Esc>pf        | There is no paragraph here
            st0<CR>               | Tab width must be from 1
        !exit 3<CR>           | ended with status 3
        wd                    | Cannot close the last window
        qo                    | g.txt
        <Del>qa               | 1 buffer has not been saved. Quit anyway? (y/n)
        """)
    void shows(String keys, String words) throws IOException {
        try (Headless editor = LvEditor.open(folder, "aedit", LvEditor.numbers(100))) {
            assertThat(String.join("\n", editor.type(keys).screen())).contains(words);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        qa                                  | f.txt=abc¶
        <Del>qay                            | f.txt=abc¶
        <Del>qanqe                          | f.txt=bc¶; f.BAK=-
        <Del>qog<CR><Del>qey                | f.txt=abc¶; g.txt=ther¶
        <Del>qog<CR><Del>qx                 | f.txt=bc¶; g.txt=ther¶
        wcinew<Esc>qxn.txt<CR>              | n.txt=new¶
        <Del>qu<Del>qs0                     | f.txt=bc¶
        <Del>qwa "b'.txt<CR>qay             | a "b'.txt=bc¶; f.txt=abc¶
        qwg.txt<CR>nqa                      | g.txt=other¶
        qwg.txt<CR>yqa                      | g.txt=abc¶
        qnn.txt<CR><Del>qe                  | n.txt=bc¶; f.txt=abc¶
        <Right>b<Right>pn.txt<CR>qa         | n.txt=b
        sby<Del>qe                          | f.txt=bc¶; f.BAK=abc¶
        sbysbn<Del>qe                       | f.BAK=-
        !echo 50% >n.txt<CR>qa              | n.txt=50%¶
        !echo new >f.txt<CR><Del>qunqay     | f.txt=new¶
        :set nowrite<CR>bjepn.txt<CR><Esc>qa | n.txt=-
        :set safer<CR>!touch n.txt<CR>qa    | n.txt=-
        """)
    void writesAndQuits(String keys, String files) throws IOException {
        try (Headless editor = LvEditor.open(folder, "aedit", "abc")) {
            assertThat(editor.type(keys).outcome().status()).isZero();
        }
        LvEditor.assertFiles(folder, files);
    }

    @Test
    void typesDigitsInHex() throws IOException {
        try (Headless editor = LvEditor.open(folder, "aedit", "abc", "-c", "display hex")) {
            assertThat(editor.type("<Right><C-N>x7a<Esc>qe").outcome().status()).isZero();
        }
        LvEditor.assertFiles(folder, "f.txt=azc¶");
    }

    @Test
    void worksInATerminal() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "red fox\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo --personality aedit f.txt<CR>").await("Again  Block");
            tmux.type("rred<CR>grey<CR>").await("grey fox");
            tmux.type("<Esc>[C<Esc>[Hi ran").await("INSERT").await("grey fox ran");
            tmux.type("<Esc>").await("Again  Block");
            tmux.type("!echo hi<CR>").await("Press any key");
            tmux.type("x").await("Again  Block");
            tmux.type("qe").awaitShell();
        }
        LvEditor.assertFiles(folder, "f.txt=grey fox ran¶");
    }
}
