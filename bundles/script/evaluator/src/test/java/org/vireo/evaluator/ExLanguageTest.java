package org.vireo.evaluator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The parts of the ex language that the recorded cases do not reach. */
class ExLanguageTest {
    private static final String STATE =
            "set\nalias\nau\nmap\nmap!\nab\ncolor plum\ncalc list(a) elvispath\nshow x\ndoau Tick t\n";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '´', textBlock = """
            1y a¶("a)s/one/1/¶$pu a¶p                          │ 1 two
            1normal "ayw¶("a)set putstyle=line¶normal "ap¶calc buflines │ 4
            1,2t("b)0¶0pu b¶1,2p                               │ one two¶three
            calc newbuffer("pad")¶2m(pad)0¶(2)p¶(="p";"ad")p¶calc buflines │ pad¶three¶three¶2
            let n = 1¶=n,=(n + 1)p¶=p                          │ one two¶three¶3¶three
            1¶/\\@ [ft]/s//x /¶p                               │ x our
            set magicname w=2 ¶1s/two/${w}$w/p                 │ one 22
            let magicchar = "^$.[*()|"¶1s/(x|two$)/<\\1>/p     │ one <two>
            1s/\\bone/x/e¶set magicperl¶1s/\\Bn/N/p            │ oNe two
            au AliasEnter job local sw=2¶alias job calc sw¶job¶calc sw │ 2¶8
            alias echo echo <!*>¶for i 1 2¶do echo x¶unalias echo¶echo x │ <x>¶<x>¶x
            set ei=bufwrite¶au BufWritePre * echo no¶w¶echo yes │ yes
            1¶!echo \\@ #1 %<                                  │ one f.txt f
            f ~+/(toupper("a") ; ".b")¶calc filename           │ A.b
            put =6 * 7¶p                                       │ 42
            let ccprg = "(cd . && echo ($1 ? $1 : $2) $(echo x) (1 + 1))"¶cc │ f.txt x 2
            1d¶set locked¶try 1d¶u¶calc buflines               │ 3
            1¶calc current("wspell") current("mode") current("face") │ one command normal
            """)
    void prints(String script, String expected) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "one two\nthree\none four\n");
        assertThat(Product.batch(folder, script.replace('¶', '\n') + "\n", "f.txt"))
                .isEqualTo(new Platform.Outcome(0, expected.replace('¶', '\n') + "\n", ""));
    }

    @Test
    void whatMkexrcWritesRestoresTheSameState() throws IOException {
        String setUp = """
                set nocompatible ul=7 sw=2,4 noruler magicchar=^$.[*+
                let! a = "two\\nlines \\"|\\r\\\\ "
                let elvispath = "/a b:" ; elvispath
                alias show echo <!*>
                alias! hidden echo system
                alias block {
                  if 1
                  then {
                    echo in
                  }
                }
                auevent Tick
                augroup mine
                au Tick * echo mine
                augroup! other
                au User * echo unsaved
                augroup END
                au Tick,BufRead t,*.c {
                  echo two
                  echo lines
                }
                map Q :echo a\\|echo b<CR>
                inoremap <F2> "x y
                ab teh the
                color plum red on blue
                """;
        String before = Product.batch(folder, setUp + "mkexrc\n" + STATE).out();
        assertThat(before).contains("undolevels=7", "two^Jlines", "<x>", "mine\ntwo\nlines");
        Platform.Outcome after =
                Product.batch(folder, "so ~/.config/vireo/exrc\nso ~/.config/vireo/exrc\nset mkexrcfile=\n" + STATE);
        assertThat(after).isEqualTo(new Platform.Outcome(0, before, ""));
        assertThat(folder.resolve(".config/vireo/exrc"))
                .content()
                .contains("set noruler")
                .doesNotContain("hidden", "unsaved");
    }

    @Test
    void mkexrcKeepsAFileThatItDidNotWrite() throws IOException {
        Files.writeString(folder.resolve("mine"), "set ai\n");
        assertThat(Product.batch(folder, "mkexrc its\nmkexrc its\nmkexrc mine\n")
                        .err())
                .isEqualTo("mine was not written by :mkexrc (add ! to override)\n");
        assertThat(folder.resolve("mine")).hasContent("set ai");
    }

    @Test
    void theDebuggerStepsIntoAndOverScripts() throws IOException {
        Files.writeString(folder.resolve("a.ex"), "\" comment\nlet n = 1\nso b.ex\nso b.ex\necho end\n");
        Files.writeString(folder.resolve("b.ex"), "let n += 1\nlet n += 1\n");
        assertThat(Product.batch(
                                folder,
                                "step\nnext\ncalc n\nstep\nbt\nfinish\ncont\ncalc n\n",
                                "-D",
                                "-u",
                                "a.ex",
                                "f.txt")
                        .out()
                        .lines()
                        .skip(1))
                .containsExactly(
                        "a.ex:2: let n = 1",
                        "a.ex:3: so b.ex",
                        "a.ex:4: so b.ex",
                        "3",
                        "b.ex:1: let n += 1",
                        "b.ex:1: let n += 1",
                        "a.ex:4: so b.ex",
                        "a.ex:5: echo end",
                        "end",
                        "5");
    }

    @Test
    void theDebuggerAsksOnTheScreen() throws IOException {
        try (Headless editor = Product.edit(folder, "a\nb\n")) {
            assertThat(editor.type(":debug 1d<CR>").screen()).endsWith("1d", ">");
            assertThat(editor.type("quit<CR>").screen()).startsWith("a", "b");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"so loop.ex", "let a = \"eval (a)\"\neval (a)", "a @a\ny a\n@a"})
    void endlessNestingEndsInOneLine(String script) throws IOException {
        Files.writeString(folder.resolve("loop.ex"), "so loop.ex\n");
        assertThat(Product.batch(folder, script + "\n").err()).hasLineCount(1).contains("nested more than 100 deep");
    }

    @Test
    void anOptionWithoutEffectSaysSoEvenInBatch() {
        assertThat(Product.batch(folder, "echo on\n", "--cmd", "set redraw nomesg"))
                .isEqualTo(new Platform.Outcome(0, "on\n", "Accepted without effect: redraw\n"));
    }
}
