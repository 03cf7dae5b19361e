package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.ex.Ex;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/**
 * Vim's commands for finding and listing files. In a script, {@code ?} prints the current file's name, and {@code ¶}
 * parts lines. Where a row does not say otherwise, Vim 9 gives the same.
 */
class EverydayFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Files.createDirectories(folder.resolve("src/deep/er"));
        Files.createDirectories(folder.resolve(".hid"));
        for (String name :
                "f.txt a b c d top.py src/a.py src/x.py src/deep/b.py src/deep/x.py src/deep/er/c.txt .hid/h.py"
                        .split(" ", -1)) {
            Files.writeString(folder.resolve(name), name + "\nsecond\n");
        }
    }

    private String printed(String script) {
        return Product.printed(folder, script.replaceAll("(?<=¶|^)\\?", "calc filename"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
        argadd a b¶0argadd c¶$argadd d¶args          │ c [f.txt] a b d
        argadd¶args                                  │ [f.txt] f.txt
        args a b c¶n¶argadd d¶1argadd x¶+1arga y¶ar  │ a x [b] d y c
        9argadd z                                    │ The argument list has no file 9
        args a b c¶n¶argd¶args¶?                     │ a [c]¶b
        args a b c¶last¶argd¶args                    │ a [b]
        args a b c¶last¶argd a¶args                  │ b [c]
        args a b c d¶2,3argd¶args¶$argd¶args         │ [a] d¶[a]
        %argd¶%argd¶argadd b c¶args                  │ [b] c
        %argd¶argd                                   │ The argument list is empty
        args src/a.py top.py b¶argd *.py¶args        │ [b]
        args src/a.py top.py b¶argd %¶args           │ [top.py] b
        args src/a.py¶argd a.py                      │ No file of the argument list matches a.py
        1argd a                                      │ :argdelete takes a range or names, not both
        args a b c¶arge d¶arge b¶args¶?              │ a d [b] b c¶b
        args a b¶0arge x y¶args                      │ [x] y a b
        1d¶try arge a¶args                           │ [f.txt]
        args a b c¶argu 3¶?¶2argu¶?¶-1argu¶?¶$argu¶? │ c¶b¶a¶c
        args a b¶argu +1 2¶p                         │ b
        args a b a c b¶last¶argded¶args              │ a [b] c
        args a b c d¶2,3argdo calc filename          │ b¶c
        args a b¶n¶wN¶?                              │ a
        badd a¶badd +2 b¶?¶b b¶p                     │ f.txt¶second
        badd new¶bn¶?                                │ new
        balt c¶e #¶?                                 │ c
        drop a¶sp b¶drop a¶window¶?¶args             │ 2: b¶1: a¶a¶[a]
        1d¶drop a b¶window¶args                      │ 2: a¶1: f.txt¶[a] b
        drop                                         │ A file name is needed
        """)
    void lists(String script, String result) {
        assertThat(printed(script)).isEqualTo(result);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
        set path=**¶find x.py¶?¶2find x.py¶?         │ src/x.py¶src/deep/x.py
        set path=**¶3find x.py                       │ Cannot find 3 files named x.py along path
        set path=**¶find h.py                        │ Cannot find h.py along path
        set path=**¶find er/c.txt¶?                  │ src/deep/er/c.txt
        set path=**¶e b.py¶?                         │ b.py
        e src/a.py¶find x.py¶?¶find top.py¶?         │ src/x.py¶top.py
        e src/a.py¶find ./x.py                       │ Cannot find x.py along path
        e src/a.py¶set path=src/deep,.¶find x.py¶?   │ src/deep/x.py
        set path=src/**1¶find b.py¶?¶e a¶find c.txt  │ src/deep/b.py¶Cannot find c.txt along path
        set path=src/*¶find x.py¶?                   │ src/deep/x.py
        set path=**/er¶find c.txt¶?                  │ src/deep/er/c.txt
        cd src/deep¶e b.py¶set path=.;¶find a.py¶?   │ DIR/src/a.py
        e src/deep/b.py¶set path=.,.;src¶find top.py │ Cannot find top.py along path
        e src/a.py¶set path=./deep¶find b.py¶?       │ src/deep/b.py
        set path=~/** sua=.c,.py¶find x¶?            │ src/x.py
        set path=** wig=*/deep/*¶find b.py           │ Cannot find b.py along path
        set path=**¶sfind +1 b.py¶window¶p           │ 2: src/deep/b.py¶1: f.txt¶src/deep/b.py
        try sfind none¶window                        │ 1: f.txt
        1d¶find a                                    │ No write since last change of f.txt (add ! to override)
        args **/*.py¶args                            │ [src/a.py] src/deep/b.py src/deep/x.py src/x.py top.py
        args s**/x.py¶args                           │ [src/deep/x.py] src/x.py
            %argd¶arga src/d**¶args                            │ [src/deep] src/deep/b.py src/deep/er src/deep/er/c.txt src/deep/x.py
            set wig=?.py¶args **/*.py¶args               │ [top.py]
        set wig=src/deep/*¶args src/**¶args          │ [src/a.py] src/x.py
        set wig=*.{txt,py},[b-d]¶args *¶args         │ [a] src
        set wig=*.py¶e top.py¶?¶args *.py            │ top.py¶No file matches *.py
        set wig=*.py¶e t*                            │ No file matches t*
        set wig={                                    │ wildignore cannot have the wildcard {
        set safer¶find a                             │ :find is not allowed under safer
        set security=restricted¶argadd a             │ :argadd is not allowed in restricted mode
        sp¶lcd src¶pwd¶?¶wincmd w¶pwd                │ DIR/src¶DIR/f.txt¶DIR
        sp¶lcd src¶sp¶pwd¶cd deep¶winc w¶pwd¶winc w¶pwd │ DIR/src¶DIR/src¶DIR/src/deep
        sp¶lcd src¶q¶pwd                             │ DIR
        lcd src¶lcd deep¶lcd -¶pwd                   │ DIR/src
        tcd src¶tabnew¶pwd¶cd ..¶pwd¶tabp¶pwd        │ DIR/src¶DIR¶DIR/src
        sp¶lcd src¶tcd deep¶wincmd w¶pwd             │ DIR/src/deep
        """)
    void findingAndDirectories(String script, String result) {
        assertThat(printed(script)).isEqualTo(result);
    }

    /** The tab pages start as f.txt, a, b and c, with a current, and c before it. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        tabm 0           │ >a f.txt b c
        tabm             │ f.txt b c >a
        tabm +           │ f.txt b >a c
        -tabm            │ >a f.txt b c
        +2tabm           │ f.txt b c >a
        tabm 3           │ f.txt b >a c
        1tabm¶.tabm      │ f.txt >a b c
        try tabm +3      │ f.txt >a b c
        tabn +2          │ f.txt a b >c
        -tabn            │ >f.txt a b c
        tabn $           │ f.txt a b >c
        tabn #           │ f.txt a b >c
        try tabn 9       │ f.txt >a b c
        tabp 3           │ f.txt a >b c
        tabN             │ >f.txt a b c
        tabr             │ >f.txt a b c
        tabc +           │ f.txt >a c
        tabc $¶-tabc     │ >a b
        tabo 3           │ >b
        $tabo            │ >c
        0tabnew d        │ >d f.txt a b c
        $tabe d          │ f.txt a b c >d
        -tabnew d        │ f.txt >d a b c
        +tabfind d       │ f.txt a b >d c
        try 9tabnew d    │ f.txt >a b c
        0tab split       │ >a f.txt a b c
        3tab sp d        │ f.txt a b >d c
        2,3tabdo e d     │ f.txt d >d c
        drop c           │ f.txt a b >c
        tab drop d b e   │ f.txt a >d e b c
        """)
    void tabPages(String script, String tabs) {
        assertThat(printed("tabe a¶tabe b¶tabe c¶tabn 2¶" + script + "¶tabs")
                        .replaceAll("Tab page \\d¶| ", "")
                        .replace('¶', ' '))
                .isEqualTo(tabs);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        set path=**              │ find x    │ x.py ./src/deep/x.py
        set path=** wig=*/er/*   │ find c    │ c
        set path=src             │ sfind de  │ deep/
        set path=src             │ find deep/b │ deep/b.py
        set path=src             │ find ./t  │ ./top.py
        set wig=a.py             │ e src/    │ src/deep/ src/x.py
        args a top.py            │ argd t    │ top.py
        set path=                │ w ++ff=d  │ ++ff=dos
        """)
    void completion(String setting, String typed, String offered) {
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "-c", setting, "f.txt")) {
            editor.with(
                    running -> assertThat(running.get(Ex.class).complete(typed).candidates())
                            .containsExactly(offered.split(" ", -1)));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        :set path+=**<CR>Cx.py<Esc>gf         │ src/x.py
        :set path+=**<CR>Cx.py<Esc>2gf        │ src/deep/x.py
        :set path=src sua=.py<CR>Cdeep/b<Esc>gf │ src/deep/b.py
        :e src/a.py<CR>C../top.py<Esc>gf      │ top.py
        :set path=**<CR>Cc.txt:2<Esc>0gFkdd   │ second
        """)
    void theFileUnderTheCursor(String keys, String top) {
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "--cmd", "set hidden", "f.txt")) {
            assertThat(editor.type(keys).screen()).startsWith(top);
        }
    }

    /** The result is the screen's top row, or {@code ended}; then the first lines of f.txt and a. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        x:conf e b<CR>y                                │ b     │ .txt  │ a
        x:conf e b<CR><CR>                             │ b     │ .txt  │ a
        x:conf e b<CR>n:e #<CR>                        │ f.txt │ f.txt │ a
        x:conf e b<CR>n:e #<CR>u                       │ .txt  │ f.txt │ a
        x:conf e b<CR>zc                               │ .txt  │ f.txt │ a
        x:conf e b<CR><Esc>:e b<CR>                    │ .txt  │ f.txt │ a
        x:set confirm<CR>:n b c<CR>n                   │ b     │ f.txt │ a
        x:set confirm<CR>:bd<CR>y:e b<CR>              │ b     │ .txt  │ a
        :set hid cf<CR>x:e a<CR>iz<Esc>:qa<CR>a        │ ended │ .txt  │ za
        :set hid cf<CR>x:e a<CR>iz<Esc>:qa<CR>d        │ ended │ f.txt │ a
        :set hid cf<CR>x:e a<CR>iz<Esc>:q<CR>ny        │ ended │ f.txt │ za
        :argadd b<CR>:conf q<CR>y                      │ ended │ f.txt │ a
        :conf w a<CR>y                                 │ f.txt │ f.txt │ f.txt
        :conf w a<CR><CR>                              │ f.txt │ f.txt │ a
        :set ro<CR>x:conf w<CR>y                       │ .txt  │ .txt  │ a
        :enew<CR>inew<Esc>:conf e a<CR>y:e Untitled<CR> │ new  │ f.txt │ a
        """)
    void confirmAsks(String keys, String top, String first, String second) throws IOException {
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "f.txt")) {
            if (top.equals("ended")) {
                assertThat(editor.start(keys).outcome().status()).isZero();
            } else {
                assertThat(editor.type(keys).screen()).startsWith(top);
            }
        }
        assertThat(Files.readAllLines(folder.resolve("f.txt"))).startsWith(first);
        assertThat(Files.readAllLines(folder.resolve("a"))).startsWith(second);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        :set autoread<CR>j   │ one │ 1
        :set noautoread<CR>j │ f.txt │ 1
        :set autoread<CR>x   │ .txt │ 0
        """)
    void autoreadSparesChanges(String keys, String top, int row) throws IOException {
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "f.txt")) {
            editor.type(keys);
            Files.writeString(folder.resolve("f.txt"), "one\nsecond\nthird\n");
            assertThat(editor.type(":checktime<CR>").screen()).startsWith(top);
            assertThat(editor.grid().cursorRow()).isEqualTo(row);
        }
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "jll",
                ":sp a<CR>:vs b<CR>j:sp c<CR>:res 3<CR>:vert res 20<CR><C-W>l",
                ":vs a<CR>:bo sp b<CR>:vs c<CR>:setl nu<CR><C-W>k",
                ":tabe a<CR>:vs b<CR>:lcd src<CR>:tabnew<CR>:tcd deep<CR>:sp b.py<CR>j$gT",
                ":args a b c<CR>:n<CR>:e d<CR>:badd top.py<CR>:cd src<CR>",
                "yy99p:w<CR>50Gzt5j"
            })
    void aSessionBringsBackTheScreen(String keys) {
        List<List<String>> seen = new ArrayList<>();
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "f.txt")) {
            seen.add(lookAround(editor.type(keys + ":mksession ~/Session.vim<CR>")));
        }
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "-S")) {
            assertThat(lookAround(editor)).isEqualTo(seen.get(0));
        }
    }

    private static List<String> lookAround(Headless editor) {
        List<String> seen = new ArrayList<>();
        for (String keys : List.of("", "<C-W>w", "gt", "gt")) {
            seen.addAll(editor.type(keys + ":pwd<CR>").screen());
            seen.add(editor.grid().cursorRow() + " " + editor.grid().cursorColumn());
        }
        seen.add(editor.type(":args<CR>").messageLine());
        return seen;
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "a b",
                "x|!touch out",
                "`touch out`",
                "$HOME",
                "%#",
                "(1+1)",
                "q\"r",
                "*",
                "+1",
                "back\\",
                "é\t\026",
                "end ",
                "end\r"
            })
    void namesInASessionStayText(String name) throws IOException {
        Files.writeString(folder.resolve(name), "found\n");
        assertThat(Product.batch(folder, "mks\nq\n", "--", name).err()).isEmpty();
        assertThat(printed("so Session.vim¶1p¶rew¶1p")).isEqualTo("found¶found");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aSessionOverwritesNothingUnasked() {
        assertThat(printed("mks a")).isEqualTo("a exists (add ! to override)");
        assertThat(printed("sp b¶set ssop=curdir¶tabe c¶mks! a¶so a¶window")).isEqualTo("3: c");
    }
}
