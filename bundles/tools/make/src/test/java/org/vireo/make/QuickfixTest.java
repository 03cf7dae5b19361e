package org.vireo.make;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.ErrorLists;
import org.vireo.api.ex.Ex;
import org.vireo.api.option.Options;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Quickfix and location lists. The results in the first two tables were recorded from Vim 9. */
class QuickfixTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Files.createDirectories(folder.resolve("src/deep"));
        Files.writeString(folder.resolve("f.txt"), "start\n");
        Files.writeString(folder.resolve("src/a.py"), "alpha one\n\tbeta needle\nneedle needle\n");
        Files.writeString(folder.resolve("src/deep/b.py"), "gamma\n  needle two\n");
        Files.writeString(folder.resolve("top.py"), "no\ndelta needle\n");
        Files.writeString(
                folder.resolve("errs"), "src/a.py:2:3: first\nnoise\ntop.py:2:7: second\nsrc/deep/b.py:1:2: third\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            VIM:cn 9<CR> │ top.py:2:7 1
            VIM:2cn<CR> │ src/a.py:3:8 1
            VIM:clast<CR>:cp 2<CR> │ src/a.py:3:8 1
            VIM:cc 99<CR> │ top.py:2:7 1
            VIM:3cc<CR> │ src/a.py:3:8 1
            VIM:cc 2 | cn<CR> │ src/a.py:3:8 1
            VIM:cnf<CR> │ src/deep/b.py:2:3 1
            VIM:clast<CR>:2cpf<CR> │ src/a.py:3:8 1
            VIM:cfirst 3<CR> │ src/a.py:3:8 1
            VIM:cbelow<CR> │ src/a.py:3:1 1
            VIM:2cafter<CR> │ src/a.py:3:8 1
            VIMG$:cbefore<CR> │ src/a.py:3:8 1
            VIMggOx<Esc>:cn<CR> │ src/a.py:4:1 1
            VIMdd:cn<CR> │ src/a.py:2:1 1
            VIM:e top.py<CR>Ox<Esc>:cfirst<CR>:clast<CR> │ top.py:3:7 1
            VIM:copen<CR>jjj<CR> │ src/deep/b.py:2:3 2
            VIM:copen<CR>:cn<CR> │ src/a.py:3:1 2
            VIM:copen<CR>:only<CR>G<CR> │ top.py:2:7 2
            VIM:copen<CR>G<C-W><CR> │ top.py:2:7 3
            VIM:cw<CR>:ccl<CR> │ src/a.py:2:7 1
            VIM:vim /gamma/ **/*.py<CR>:colder<CR>:cn<CR> │ src/a.py:3:1 1
            VIM:vim /gamma/ **/*.py<CR>:colder<CR>:cnewer<CR>:cfirst<CR> │ src/deep/b.py:1:1 1
            VIM:vimgrepadd /gamma/j **/*.py<CR>:clast<CR> │ src/deep/b.py:1:1 1
            VIM:2,3cdo normal 0<CR> │ src/a.py:3:1 1
            VIM:cfdo 1<CR> │ top.py:1:1 1
            VIM:set switchbuf=split<CR>:clast<CR> │ top.py:2:7 2
            VIM:sp top.py<CR><C-W>j:set swb=useopen<CR>:clast<CR> │ top.py:2:7 2
            VIM:cn<CR><C-O> │ src/a.py:2:7 1
            LVIM:lne<CR>:lne<CR> │ src/a.py:3:8 1
            LVIM:ll 4<CR> │ src/deep/b.py:2:3 1
            LVIM:sp<CR>:llast<CR><C-W>j:lne<CR> │ src/a.py:3:1 2
            LVIM:lopen<CR>G<CR> │ top.py:2:7 2
            LVIM:lopen<CR>:lclose<CR>:lnf<CR> │ src/deep/b.py:2:3 1
            LVIM:vim /gamma/ **/*.py<CR>:lfirst<CR> │ src/a.py:2:7 1
            :vim /needle/j **/*.py<CR> │ f.txt:1:1 1
            :2vim /needle/g **/*.py<CR>:clast<CR> │ src/a.py:3:1 1
            :vim needle top.py | copen<CR><CR> │ top.py:2:7 2
            /two<CR><Esc>:vim // **/*.py<CR> │ src/deep/b.py:2:10 1
            :e top.py<CR>Oneedle<Esc>:vim /needle/ %<CR> │ top.py:1:1 1
            :set ic<CR>:vim #GAMMA# **/*.py<CR> │ src/deep/b.py:1:1 1
            :vim /one\\n.*b/ **/*.py<CR> │ src/a.py:1:7 1
            :vim /\\%3lneedle/ **/*.py<CR> │ src/a.py:3:1 1
            :silent grep -r two src<CR> │ src/deep/b.py:2:3 1
            :silent lgrep needle src/a.py<CR>:lne<CR> │ src/a.py:3:1 1
            :silent grep no top.py<CR>:silent grepadd! two -r src<CR>:clast<CR> │ src/deep/b.py:2:3 1
            :set gp=internal<CR>:grep /two/ **/*.py<CR> │ src/deep/b.py:2:10 1
            :cfile errs<CR>:cc 3<CR> │ top.py:2:7 1
            :cfile errs<CR>:copen<CR>jjj<CR> │ src/deep/b.py:1:2 2
            :cgetfile errs<CR> │ f.txt:1:1 1
            :cgetfile errs<CR>:cn<CR> │ top.py:2:7 1
            :cfile errs<CR>:caddfile errs<CR>:cc 5<CR> │ src/a.py:2:3 1
            :e errs<CR>:3,4cbuffer<CR> │ top.py:2:7 1
            :e errs<CR>:lbuffer<CR>:llast<CR> │ src/deep/b.py:1:2 1
            :cexpr "top.py:2:3: x"<CR> │ top.py:2:3 1
            :au QuickFixCmdPost vimgrep cwindow<CR>:vim /two/ **/*.py<CR> │ src/deep/b.py:2:10 2
            """)
    void keysLeadToAPlaceAndSoManyWindows(String keys, String expected) throws IOException {
        String[] reached = {""};
        try (Headless editor = Product.edit(folder, "start\n")) {
            editor.type(":set hidden<CR>")
                    .type(keys.replace("LVIM", ":lvim /needle/g **/*.py<CR>")
                                    .replace("VIM", ":vim /needle/g **/*.py<CR>")
                            + "<Esc>")
                    .with(inside -> reached[0] = placeIn(inside));
        }
        assertThat(reached[0]).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            %f:%l:%c:%t:%m │ top.py:2:3:w:hm¶junk │ 1 top.py:2 col 3 warning: hm¶ 2: junk
            %f(%l\\,%c): %trror %n: %m │ top.py(2,3): error 12: bad │ 1 top.py:2 col 3 error  12: bad
            %EError %n,%Cline %l,%Cin %f,%Z%m │ Error 7¶line 2¶in top.py¶it broke │ 1 top.py:2 error   7:  it broke
            %A%f:%l: %m,%-Z%p^,%-C%.%# │ top.py:2: bad¶delta needle¶      ^¶after │ 1 top.py:2 col 7: bad¶ 2: after
            %W%f:%l: %m,%+C  %.%#,%-G%.%# │ top.py:1: one¶  two¶junk¶top.py:2: three │ 1 top.py:1 warning: one two¶ 2 top.py:2 warning: three
            %DIn %f,%XOut,%f:%l:%m │ In src¶a.py:1:x¶Out¶top.py:1:y │ 1: In src¶ 2 src/a.py:1: x¶ 3: Out¶ 4 top.py:1: y
            %-P[%f],(%l)%m,%-Q │ [top.py]¶(1)x¶(2)y¶¶(3)z │ 1 top.py:1: x¶ 2 top.py:2: y¶ 3:3: z
            %*[^ ] %f:%l%*\\D%v %m │ lint top.py:2 col 4 odd │ 1 top.py:2 col 4: odd
            %f:%l-%e:%c-%k %m │ top.py:1-2:2-4 long │ 1 top.py:1-2 col 2-4: long
            %o@%f:%l:%m │ Mod@top.py:1:x │ 1 Mod:1: x
            %f:%\\d%\\+:%l:%m,%+Gnote%.%# │ top.py:99:2:x¶NOTE this │ 1 top.py:2: x¶ 2: NOTE this
            %E%>%f:%l,%Z%m │ top.py:2¶why │ 1 top.py:2 error:  why
            %-Eskip %m,%C %m,%I%f:%l │ skip it¶ more¶top.py:1¶ kept │ 1 top.py:1 info:  kept
            %\\%%(zz%\\)%\\@!%f:%l:%m │ zz:1:no¶top.py:1:yes │ 1: zz:1:no¶ 2 top.py:1: yes
            """)
    void errorformatReadsOutput(String formats, String output, String listed) throws IOException {
        Files.writeString(folder.resolve("out"), output.replace('¶', '\n') + "\n");
        List<String> lines = new ArrayList<>();
        try (Headless editor = Product.edit(folder, "start\n")) {
            editor.with(inside -> {
                inside.get(Options.class).current().set("errorformat", formats);
                inside.get(Messages.class)
                        .divert(lines::add, () -> inside.get(Ex.class).run("cgetfile out | clist!"));
            });
        }
        assertThat(String.join("¶", lines).strip()).isEqualTo(listed);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            cn                                      │ No errors
            lopen                                   │ No location list
            vim /zzz/ *.py                          │ No match: zzz
            vim /a/ none                            │ Cannot read none
            vim /a/                                 │ Files must follow the pattern
            cfile errs¶colder                       │ There is no older list
            cfile errs¶cn x                         │ Not a number: x
            set errorfile=errs¶cfile¶p              │ beta needle
            set efm=%y¶cfile errs                   │ Bad item %y in the format %y
            set safer¶vim /a/ *.py                  │ safer
            set wig=a.py,*/deep/*¶vim /needle/j **/*.py¶clist │ 1 top.py:2 col 7-13: delta needle
            vim /needle/g **/*.py¶cl -2,-1          │ 4 src/deep/b.py:2 col 3-9: needle two¶ 5 top.py:2 col 7-13: delta needle
            cfile errs¶vim /two/ **/*.py¶chi        │ > error list 2 of 2; 1 errors     :vimgrep /two/ **/*.py
            cfile errs¶copen¶2,3p                   │ || noise¶top.py|2 col 7| second
            grep! needle top.py | copen¶1p          │ top.py|2| delta needle
            cfile errs¶1t0¶w¶bd¶clist 1     │ 1 src/a.py:3 col 3: first
            e top.py¶e f.txt¶set gp=internal¶e top.py¶set gp? │ grepprg=internal
            """)
    void scriptsPrint(String script, String printed) {
        assertThat(Product.printed(folder, script)).contains(printed);
    }

    @Test
    void cdoGoesOnAfterACommandFails() throws IOException {
        Product.afterTyping(
                folder, "start", ":set hidden<CR>:vim /needle/g **/*.py<CR>:cdo s/needle/pin/g<CR><Esc>:wa<CR>");
        assertThat(folder.resolve("top.py")).hasContent("no\ndelta pin");
    }

    @Test
    void vimgrepReadsFilesAsBuffersWould() throws IOException {
        Files.write(folder.resolve("1.x"), "café ok\n".getBytes(ISO_8859_1));
        Files.write(folder.resolve("2.x"), "\ncafé ok\n".getBytes(UTF_16));
        Files.writeString(folder.resolve("3.x"), "a\r\ncafé ok\r\n");
        Files.writeString(folder.resolve("4.x"), "\0\1\ncafé ok");
        assertThat(Product.printed(folder, "vim /é ok$/j *.x¶clist"))
                .endsWith(
                        "1 1.x:1 col 4-9: café ok¶ 2 2.x:2 col 4-9: café ok¶ 3 3.x:2 col 4-9: café ok¶ 4 4.x:2 col 4-9: café ok");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vimgrep /a/ top.py", "lvimgrepadd /a/j top.py", "cgetfile errs", "errlist errs"})
    void aPluginNeedsThePermissionForFiles(String command) throws IOException {
        try (Headless editor = Product.edit(folder, "start\n")) {
            editor.with(inside -> assertThatThrownBy(() -> inside.scopeOf(new PublicLists(inside))
                            .open("nosy", Set.of(), null)
                            .enter(() -> inside.get(Ex.class).run(command)))
                    .hasMessageContaining("nosy"));
        }
    }

    @Test
    void anotherBundleFillsTheListAndTheWindowMarksTheCurrentEntry() throws IOException {
        Path file = folder.resolve("f.txt");
        try (Headless editor = Product.edit(folder, "one\ntwo\n")) {
            editor.run(inside -> inside.get(ErrorLists.class)
                    .quickfix()
                    .push(
                            "uses",
                            List.of(
                                    new ErrorLists.Entry(file, 1, 2, ErrorLists.Kind.WARNING, "odd"),
                                    new ErrorLists.Entry(file, 2, 0, ErrorLists.Kind.PLAIN, "even"))));
            int row = editor.type("Ox<Esc>:copen<CR>:cn<CR>").screen().indexOf("f.txt|2 col 2 warning| odd");
            assertThat(editor.screen().get(row + 1)).isEqualTo("f.txt|3| even");
            assertThat(editor.grid().style(30, row + 1))
                    .isNotEqualTo(editor.grid().style(30, row));
            editor.with(
                    inside -> assertThat(inside.get(ErrorLists.class).quickfix().entries())
                            .extracting(ErrorLists.Entry::line)
                            .containsExactly(2L, 3L));
        }
    }

    private static String placeIn(Editor editor) {
        Window window = editor.get(Windows.class).current();
        Text text = window.buffer().text();
        return window.buffer().name() + ":" + text.lineOf(window.cursor()) + ":"
                + (window.cursor() - text.lineStart(window.cursor()) + 1) + " "
                + editor.get(Windows.class).visible().size();
    }

    @Test
    void anInterruptStopsVimgrepAndKeepsTheOldList() throws IOException, InterruptedException {
        for (String name : List.of("1.x", "2.x", "3.x")) {
            Files.writeString(folder.resolve(name), "a".repeat(70) + " 1\n");
        }
        try (Headless editor = Product.edit(folder, "start\n").type(":cgetfile errs<CR>")) {
            editor.start(":vimgrep /\\(a*\\)*\\1\\d/ *.x<CR>");
            Thread.sleep(200);
            assertThat(editor.type("<C-C>").type("<Esc>:cc 1<CR>").screen()).startsWith("alpha one");
        }
    }
}
