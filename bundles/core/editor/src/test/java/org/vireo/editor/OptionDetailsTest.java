package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** The finer points of the core's options. In a script, {@code ¶} is a newline. */
class OptionDetailsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Contrast.furnishBarely(folder);
    }

    private String run(String script) {
        return Product.printed(folder, script);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '»', textBlock = """
        set extended¶1s/\\(|e?-/_/p                   │ on_two one
        set isk+=- ic¶1s/\\<\\K\\k*/X/p               │ X one
        set path=none:sub¶e g.txt¶calc filename       │ sub/g.txt
        set path=none,~/sub¶args f.txt g.txt¶args     │ [f.txt] sub/g.txt
        set path=sub¶e ./g.txt¶calc filename          │ g.txt
        set cdpath=sub¶cd sub¶pwd                     │ DIR/sub
        let home=absolute("sub")¶e ~/g.txt¶p¶cd¶pwd   │ in sub¶DIR/sub
        set home=x¶set home&¶calc home                │ DIR
        set fnr-=space¶args a b¶args                  │ [a b]
        set filenamerules=space¶args ~ $HOME (1+1) %¶args │ [~] $HOME (1+1) %
        set shellmeta=~¶args *.txt `x` a\\b¶args      │ [*.txt] `x` a\\b
        args *.txt `echo x` a\\b¶args                 │ [f.txt] x ab
        f sub/g.txt¶set edited¶w¶!head -1 %           │ one-two one
        set noopen¶visual                             │ :open and :visual need the option open
        set noopen¶open                               │ :open and :visual need the option open
        set ow=12 a=0123456789abc¶set                 │ a=0123456...    optionwidth=12  readeol=unix
        set ow=12 a=0123456789abc¶set a?              │ a=0123456789abc
        let ww="x"¶set ww=h¶calc ww whichwrap         │ x h
        set version=3                                 │ version cannot be set
        calc initializing                             │ False
        set previousdir=sub¶cd -¶pwd                  │ DIR/sub
        !ln f.txt link¶set backupcopy=yes¶1d¶w¶!head -1 link │ Birch aab
        set timeoutlen=700¶calc usertime              │ 7
        set nf=¶1s/.*/07/¶normal \u0001¶p             │ 08
        set nf=octal¶1s/.*/07/¶normal \u0001¶p        │ 010
        set keywordprg=echo\\ about¶normal 2GK        │ about Birch
        set directory=~/sub srr=>¶0r !ls sub | wc -l¶1p │ 3
        set path=$HOME/sub¶e g.txt¶p                  │ in sub
        set psyn=local¶w a.tex¶e a.tex¶calc isyn      │ True
        set psyn=local¶w sub/a.tex¶e sub/a.tex¶calc isyn │ False
        set psyn=writable¶w sub/a.tex¶e sub/a.tex¶calc isyn │ True
        set mkexrcfile=~/rc¶mkexrc¶calc exists("rc")  │ True
        set escapetime=7¶calc keytime                 │ 7
        set hidden¶1d¶e other¶a x¶try q!¶calc filename buflines¶(other)calc modified │ f.txt 2¶False
        set hidden¶1d¶e other¶wq!                     │ No write since last change of f.txt (:qa! discards all changes)
        args f.txt a b¶n¶n¶bdelete a¶args             │ f.txt [b]
        set verbose=2 verbose¶calc verboseerrors¶set noverbose¶calc verbose verboseerrors │ True¶0 False
        set modeline¶set nomodelines¶calc modeline    │ False
        set security=safer¶w                          │ :write is not allowed under safer
        set sec=safer¶set sec=normal                  │ security cannot be changed from safer
        set sec=restricted¶1d¶w¶e¶1p                  │ Birch aab
        set sec=restricted¶r sub/g.txt                │ Only the files of the command line are allowed under security=restricted
        set sec=restricted¶w other                    │ Only the files of the command line are allowed under security=restricted
        set sec=restricted¶calc exists("sub")         │ Only the files of the command line are allowed under security=restricted
            set sec=restricted¶calc dirperm("sub")        │ Only the files of the command line are allowed under security=restricted
            set sec=restricted¶calc fileeol("sub")        │ Only the files of the command line are allowed under security=restricted
            set sec=restricted¶calc time("sub")           │ Only the files of the command line are allowed under security=restricted
            set sec=restricted¶calc exists(filename)      │ True
            set sec=restricted¶w !cat                     │ Running a program is not allowed in restricted mode
        set sec=restricted¶map a b                    │ :map is not allowed in restricted mode
        """)
    void inEx(String script, String printed) {
        assertThat(run(script)).isEqualTo(printed);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '»', textBlock = """
        :set shortmess=W<CR>:w<CR>                 │ »»
        :set shm=a ro<CR>x:f<CR>                   │ "f.txt" [+] [RO] 3L, 26B
        :set shm+=F<CR>:e sub/g.txt<CR>            │ »»
        :set shm=filnxtToOs<CR>G/one<CR>           │ »»
        :set report=2<CR>:%y<CR>                   │ 3 lines yanked
        :set report=3<CR>:%y<CR>                   │ 3 lines yanked
            :set report=4<CR>:%y<CR>                   │ »»
            :set nocp report=3<CR>:%y<CR>              │ »»
            :set report=0<CR>:%d<CR>                   │ »»
            :set report=0<CR>:s/z/y/<CR>               │ »»
            :set nocp report=0<CR>:s/z/y/<CR>          │ Pattern not found: z
        :set nocp report=0<CR>:d<CR>                    │ 1 fewer line
        :set report=1<CR>:1,2t$<CR>                │ 2 more lines
        :set report=1<CR>:1,2m$<CR>                │ 2 lines moved
        :set report=1<CR>:%><CR>                   │ 3 lines shifted
        :set report=1<CR>:%j<CR>                   │ 2 fewer lines
        :set report=1<CR>:g/a/d<CR>                │ 2 fewer lines
        :set sec=restricted<CR>:e <Tab>            │ :e f.txt
            :set sec=restricted<CR>:e s<Tab>!          │ :e s^I!
            :au BufWritePost * message done<CR>:w<CR>   │ done
        :au BufWritePre * 1d<CR>:w<CR>             │ "f.txt" 2L, 15B written
        """)
    void onTheMessageLine(String keys, String message) {
        try (Headless editor = Product.PLATFORM.open(folder, "-u", "NONE", "f.txt")) {
            assertThat(editor.type(keys).messageLine()).isEqualTo(message);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        ¶/* a¶ * b */¶code¶ │ code
        '# a¶# b¶code¶'     │ code
        // a¶code¶// b¶     │ code
        code¶/* a */¶more¶  │ code
        /* never closed¶a¶  │ /* never closed
        """)
    void commentSkipsTheOpeningComment(String text, String top) throws IOException {
        Files.writeString(folder.resolve("f.txt"), text.replace('¶', '\n'));
        try (Headless editor = Product.PLATFORM.open(folder, "--cmd", "set comment", "f.txt")) {
            assertThat(editor.screen().get(editor.grid().cursorRow())).isEqualTo(top);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        autoprint │ 1d   │ Birch aab
        prompt    │ 1=   │ :1
        warn      │ 1d|! │ No write since last change
        """)
    void inAConversation(String option, String command, String onlyWhenOn) {
        for (String prefix : List.of("", "no")) {
            byte[] typed = Utf8.encode(command.replace("|!", "\n!true") + "\nq!\n");
            String said = Product.PLATFORM
                    .run(
                            folder,
                            Map.of(),
                            List.of("-u", "NONE", "-e", "--cmd", "set " + prefix + option, "f.txt"),
                            typed)
                    .out();
            assertThat(said.contains(onlyWhenOn)).as(said).isEqualTo(prefix.isEmpty());
        }
    }

    @Test
    void aBinaryFileIsCompletedIfNoOtherMatches() throws IOException {
        Files.write(folder.resolve("prog.o"), new byte[] {1, 0, 0});
        try (Headless editor = Product.PLATFORM.open(folder, "-u", "NONE")) {
            assertThat(editor.type(":e p<Tab>").messageLine()).isEqualTo(":e prog.o");
        }
    }

    @Test
    void historyfileCarriesCommandsToTheNextRun() {
        for (String file : List.of("kept", "other")) {
            try (Headless editor = Product.PLATFORM.open(folder, "-u", "NONE", "--cmd", "set historyfile=" + file)) {
                editor.type(":echo " + file + "<CR>");
            }
        }
        try (Headless editor = Product.PLATFORM.open(folder, "-u", "NONE", "--cmd", "set historyfile=kept")) {
            assertThat(editor.type(":<Up>").messageLine()).isEqualTo(":echo kept");
        }
    }

    @Test
    void readfilterWaitsForTheFileWhileScriptsAreRead() throws IOException {
        Files.writeString(folder.resolve("rc"), "echo sourced\n");
        assertThat(run("au BufReadPre * set readfilter=rev¶au BufReadPre * source rc¶e sub/g.txt¶p"))
                .isEqualTo("sourced¶bus ni");
    }

    @Test
    void initializingIsOnForStartUpFiles() throws IOException {
        Files.writeString(folder.resolve("rc"), "calc initializing\n");
        assertThat(Product.batch(folder, "", "-u", "rc").out()).isEqualTo("True\n");
    }

    @Test
    void directoryTakesTextThatIsTooLargeForMemory() {
        assertThat(run("set directory=spill¶r !head -c 9000000 /dev/zero")).isEmpty();
        assertThat(folder.resolve("spill")).isEmptyDirectory();
    }

    @Test
    void scrollIsWhatControlDPrintsInExMode() {
        assertThat(run("set scroll=1¶1¶\004¶set scroll=9¶\004¶\004"))
                .isEqualTo("Birch aab¶last¶There is no line 4: the buffer has 3");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo -e -c 'set scroll=1' -c 1 f.txt<CR>").await("\n:");
            assertThat(tmux.type("<C-D>").await("Birch aab\n:").screen()).doesNotContain("last");
            tmux.type("<C-D>").await("last\n:").type("<C-D>").awaitShell();
        }
    }

    @Test
    void directoryStartsAsTmpdir() {
        Map<String, String> environment =
                Map.of("TMPDIR", folder.resolve("spill").toString());
        Product.PLATFORM.run(
                folder, environment, List.of("-e", "-s"), Utf8.encode("r !head -c 9000000 /dev/zero\nq!\n"));
        assertThat(folder.resolve("spill")).isEmptyDirectory();
    }

    @Test
    void aLoneWindowUsesPartOfTheTerminalAndProgramsAreTold() {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo -u NONE --cmd 'set columns=8 lines=5' f.txt<CR>").await("Birch aa");
            assertThat(tmux.screen().lines()).startsWith("one-two", "one", "Birch aa", "b");
            tmux.type(":0r !echo $COLUMNS by $LINES<CR>").await("8 by 5");
            tmux.type(":set co=999 lines=999<CR>:0r !echo size:$COLUMNS$LINES.<CR>")
                    .await("size:.");
            assertThat(tmux.screen()).contains("one-two one");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        set exrefresh | echo a | echo b │ draw draw
        set noer | echo a | echo b      │ ''
        set warningbells | warning a    │ bell
        set nowb | warning a            │ ''
        set wb noerrorbells | warning a │ bell
        set errorbells | complain       │ bell
        set noerrorbells | complain     │ ''
        set flash | complain            │ flash
        set wb flash | warning a        │ flash
        set wb | a x | !true            │ bell
        set wb | a x | a y | /x/ | d    │ bell
        set errorbells | complain why   │ bell
        set nocp | complain why         │ ''
        """)
    void onTheDevice(String commands, String wanted) {
        List<String> calls = new ArrayList<>();
        String heard = Product.PLATFORM.inEditor(editor -> {
            editor.get(Screen.class).open(new Recorder(calls));
            editor.get(Messages.class).setQuiet(false);
            editor.get(Ex.class)
                    .define(ExCommand.of(
                            "complain",
                            ExCommand.Range.NONE,
                            "Fail, with or without a word.",
                            call -> call.get(Messages.class).error(call.argument()),
                            ExCommand.Takes.LINE));
            editor.get(Ex.class).run(commands.replace(" | ", "\n"));
            editor.get(Screen.class).close();
            return String.join(" ", calls);
        });
        assertThat(heard).isEqualTo(wanted);
    }

    private record Recorder(List<String> calls) implements UserInterface.Device {
        @Override
        public int columns() {
            return 80;
        }

        @Override
        public int rows() {
            return 24;
        }

        @Override
        public void draw(Grid grid) {
            calls.add("draw");
        }

        @Override
        public void bell() {
            calls.add("bell");
        }

        @Override
        public void flash() {
            calls.add("flash");
        }

        @Override
        public void close() {}
    }
}
