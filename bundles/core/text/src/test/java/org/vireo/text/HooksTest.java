package org.vireo.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The read and write hooks, file protocols, and the events that come from outside a command. */
class HooksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f.txt     | plain             | normal <>
            f.c       | int x;            | syntax <c>
            tool      | #!/usr/bin/env python3 | syntax python <python>
            notes.md  | hello             | syntax markdown <markdown>
            p.html    | <p>               | html <html>
            ls.1      | .TH LS 1          | man <man>
            notes.1   | plain             | normal <>
            """)
    void theAfterReadHookChoosesTheMode(String name, String content, String expected) throws IOException {
        Files.writeString(folder.resolve(name), content + "\n");
        assertThat(Product.batch(folder, "calc bufdisplay (\"<\" ; filetype ; \">\")\n", name))
                .isEqualTo(new Platform.Outcome(0, expected + "\n", ""));
    }

    @ParameterizedTest(name = "{0} on {1}")
    @CsvSource(delimiter = '|', textBlock = """
            *.{c,h}     | a.h     | true
            *.{c,h}     | a.o     | false
            *.c,*.[^c]  | a.h     | true
            */src/*     | src/a.c | true
            ~/src/*.c   | src/a.c | true
            ~/src/*.c   | a.c     | false
            *~          | a~      | true
            """)
    void anAutocommandIsForTheNamesThatMatch(String patterns, String name, boolean runs) {
        assertThat(Product.batch(folder, "au BufNew " + patterns + " echo ran\ne " + name + "\n"))
                .isEqualTo(new Platform.Outcome(0, runs ? "ran\n" : "", ""));
    }

    @Test
    void aUsersHooksReplaceTheStandardOnesInElvissOrder() throws IOException {
        Path own = Files.createDirectories(folder.resolve(".config/vireo"));
        for (String hook : List.of("before-read.ex", "elvis.arf", "elvis.bwf", "after-write.ex")) {
            Files.writeString(own.resolve(hook), "calc \"" + hook + "\" bang\n");
        }
        Files.writeString(folder.resolve("f.txt"), "a\n");
        assertThat(Product.batch(
                                folder,
                                "au BufCreate,BufReadPre,BufReadPost,BufWritePre,BufWritePost * calc auevent\ne f.txt\nw!\n")
                        .out()
                        .lines())
                .containsExactly(
                        "BufCreate",
                        "before-read.ex False",
                        "BufReadPre",
                        "elvis.arf False",
                        "BufReadPost",
                        "elvis.bwf True",
                        "BufWritePre",
                        "after-write.ex True",
                        "BufWritePost");
    }

    @Test
    void aBrokenReadHookIsReportedAndAFailingWriteHookStopsTheWrite() throws IOException {
        Path own = Files.createDirectories(folder.resolve(".config/vireo"));
        Files.writeString(own.resolve("after-read.ex"), "\nnonsense\n");
        Files.writeString(own.resolve("before-write.ex"), "error not today\n");
        Files.writeString(folder.resolve("f.txt"), "a\n");
        Platform.Outcome outcome = Product.batch(folder, "s/a/b/p\nwq\n", "f.txt");
        assertThat(outcome.out()).isEqualTo("b\n");
        assertThat(outcome.err()).contains("after-read.ex:2: Not an editor command", "before-write.ex:1: not today");
        assertThat(folder.resolve("f.txt")).hasContent("a");
    }

    @Test
    void aHookLeavesTheCallersTestAndPatternAlone() throws IOException {
        Files.writeString(folder.resolve("f.c"), "a\n");
        assertThat(Product.batch(folder, "if 1\ne f.c\nthen echo kept\nif 0\nw\nelse echo kept\n")
                        .out())
                .isEqualTo("kept\nkept\n");
    }

    @Test
    void readeolBindsTheNextReadButFileformatDoesNot() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\r\n");
        assertThat(Product.batch(folder, "set ff=unix\ne!\ncalc readeol\nset readeol=unix\ne!\ne!\nl\n", "f.txt")
                        .out())
                .isEqualTo("dos\na^M$\n");
    }

    @Test
    void aFileThatCannotBeReadLeavesNoEmptyBufferInItsName() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\n");
        assertThat(Product.batch(folder, "au BufReadPre * set readfilter=false\ntry e f.txt\nw!\n")
                        .err())
                .isEqualTo("No file name\n");
    }

    @Test
    void filtersServeOnceAndAFailingOneWritesNothing() throws IOException {
        Files.writeString(folder.resolve("f.up"), "ABC\n");
        String script = """
                au BufReadPre *.up let readfilter = "tr A-Z a-z; echo noise >&2"
                au BufWritePre *.up let writefilter = x
                e f.up
                s/b/x/p
                w plain
                let x = "tr a-z A-Z"
                w
                let x = "echo broken >&2; exit 3"
                w
                """;
        Platform.Outcome outcome = Product.batch(folder, script);
        assertThat(outcome.out()).isEqualTo("axc\n");
        assertThat(outcome.err()).endsWith("ended with status 3: broken\n");
        assertThat(folder.resolve("plain")).hasContent("axc");
        assertThat(folder.resolve("f.up")).hasContent("AXC");
    }

    @Test
    void aliasesReadAndWriteAUrl() {
        String script = """
                alias readNET {
                  set noro
                  a site=!1 resource=!2 anchor=!3 q=!q= all=!*
                }
                alias writeNET {
                  !%w !!cat
                  set nomodified
                }
                e net://host/a/b?q=1\\#top
                calc filename modified userprotocol
                r net:x\\|echo\\ planted
                w
                q
                """;
        assertThat(Product.batch(folder, script)).isEqualTo(new Platform.Outcome(0, """
                net://host/a/b?q=1#top False True
                site=host resource=/a/b anchor=top q=1 all=net://host/a/b?q=1#top
                site= resource=x%7Cecho%20planted anchor= q= all=net:x%7Cecho%20planted
                """, ""));
    }

    @Test
    void aProtocolServiceTakesOverAndItsFailureLosesNothing() {
        Map<String, String> stored = new ConcurrentHashMap<>(Map.of("vault:a", "old\n"));
        FileProtocol vault = new FileProtocol() {
            @Override
            public String name() {
                return "vault";
            }

            @Override
            public void read(Editor editor, String url, Buffer into) {
                into.insert(0, Text.of(stored.remove(url)));
                into.settings().set("readonly", false);
            }

            @Override
            public boolean write(Editor editor, String url, Buffer from, Span lines) {
                stored.put(url, from.text().string(lines.from(), lines.to()));
                return true;
            }
        };
        try (Subscription offered = Product.PLATFORM.offer(FileProtocol.class, vault)) {
            assertThat(Product.batch(folder, "s/old/new/\ntry e!\nelse calc _ modified\nw\nq\n", "vault:a"))
                    .isEqualTo(new Platform.Outcome(0, "new True\n", ""));
        }
        assertThat(stored).containsEntry("vault:a", "new\n");
    }

    @Test
    void theEventsOfARunFireInOrder() {
        String watch =
                "au StdinReadPre,StdinReadPost,VimEnter,TermChanged,FileType,Syntax,FileEncoding,VimLeavePre,BufUnload,BufDelete,VimLeave * let a = a auevent";
        Product.PLATFORM.run(
                folder,
                Map.of(),
                List.of(
                        "--not-a-term",
                        "-u",
                        "NONE",
                        "--cmd",
                        watch,
                        "--cmd",
                        "au VimLeave * eval !echo (a) >log",
                        "--cmd",
                        "au VimEnter * set term=vt100 ft=c ff=dos | q!",
                        "-"),
                "text\n".getBytes(UTF_8));
        assertThat(folder.resolve("log"))
                .hasContent(
                        "StdinReadPre StdinReadPost VimEnter TermChanged FileType Syntax FileEncoding VimLeavePre BufUnload BufDelete VimLeave");
    }

    @Test
    void aFileChangedByAnotherProgramFiresOnce() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "a\n");
        assertThat(Product.batch(
                                folder,
                                "au FileChangedShell * calc afile\n!echo b >>f.txt\nchecktime\nau FileChangedShell * e!\n!echo c >>f.txt\n$p\n",
                                "f.txt")
                        .out())
                .isEqualTo("f.txt\nf.txt\nc\n");
    }

    @Test
    void initialstateChoosesTheFirstMode() throws IOException {
        try (Headless editor = Product.PLATFORM.open(folder, "--cmd", "set initialstate=input")) {
            assertThat(editor.type("dd").screen()).startsWith("dd");
        }
    }
}
