package org.vireo.acceptance.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** The launcher and the editor, in a real terminal. */
class TerminalTest {
    @TempDir
    Path folder;

    private Tmux tmux;
    private Path file;

    @BeforeEach
    void openTerminal() throws IOException {
        file = Files.writeString(folder.resolve("f.txt"), "one\ntwo\n");
        tmux = new Tmux(folder);
    }

    @AfterEach
    void closeTerminal() {
        if (tmux != null) {
            tmux.close();
        }
    }

    private Tmux edit() {
        return tmux.type("stty -g >before; vireo f.txt<CR>").await("\"f.txt\" 2L");
    }

    private void assertTerminalRestored() {
        tmux.awaitShell().type("stty -g | cmp - before && echo SAME$?<CR>").await("SAME0");
    }

    @Test
    void editsSavesAndQuits() {
        edit().type("A caf\u00e9 \u6771\uD83D\uDE80 e\u0301<Esc>j0x")
                .await("one caf\u00e9 \u6771\uD83D\uDE80 e\u0301\nwo\n~");
        tmux.command("send-keys", "Up", "Home", "DC");
        tmux.type("ZZ");
        assertTerminalRestored();
        assertThat(file).content(UTF_8).isEqualTo("ne caf\u00e9 \u6771\uD83D\uDE80 e\u0301\nwo\n");
    }

    @Test
    void everyControlKeyArrives() {
        edit().type(
                        ":map <lt>C-S> x<CR>:map <lt>C-Q> ~<CR><C-S><C-Q>A<C-V><C-C><C-V><C-Z><C-V><C-\\><C-V><C-S><C-V><CR><C-V><BS><C-V><C-?><Esc>")
                .await("Ne^C^Z^\\^S^M^H^?\n");
    }

    @Test
    void aPasteIsTextAndOneUndoStep() {
        edit().type(":set ai<CR>");
        tmux.command("set-buffer", "  a\n:q!\n\tb\003 ");
        tmux.command("paste-buffer", "-p");
        tmux.await("  a\n:q!\n        b^C one\n")
                .type("u")
                .await(screen -> screen.startsWith("one\ntwo\n~"), "the old text");
    }

    @Test
    void followsResizingDownToOneCell() {
        edit();
        tmux.command("resize-window", "-x", "1", "-y", "1");
        tmux.type("x");
        tmux.command("resize-window", "-x", "30", "-y", "5");
        tmux.await(screen -> screen.startsWith("ne\ntwo\n~\n~\n"), "the text in five rows");
    }

    @Test
    void suspendsAndComesBack() {
        edit().type("x<C-Z>").await("Stopped");
        assertTerminalRestored();
        tmux.type("fg<CR>").await("ne\ntwo\n~").type("x:wq<CR>");
        assertTerminalRestored();
        assertThat(file).hasContent("e\ntwo\n");
    }

    @Test
    void childProcessesGetTheTerminal() {
        edit().type(":!printf 'name? '; read n; echo hi $n; sleep 100<CR>")
                .await("\nname?")
                .type("you<CR>")
                .await("hi you")
                .type("<C-C>")
                .await("Press ENTER")
                .type("<CR>")
                .await("two\n~");
        tmux.type(":shell<CR>")
                .await(screen -> !screen.contains("~"), "a shell")
                .type("test -t 0 && echo TTY$?<CR>")
                .await("TTY0")
                .type("exit<CR>")
                .await("two\n~")
                .type("x")
                .await("ne\ntwo");
    }

    @Test
    void interruptCancelsAndNeverExits() {
        edit().type("<C-C>")
                .await("Type :qa!")
                .type(":%!touch started; sleep 100<CR>")
                .await(screen -> Files.exists(folder.resolve("started")), "the filter");
        tmux.type("<C-C>").await("Interrupted").await("one\ntwo\n~");
    }

    @Test
    void terminationRestoresTheTerminalAndKeepsTheText() throws IOException {
        edit().type("Aunsaved").await("oneunsaved");
        ProcessHandle.of(Long.parseLong(
                        tmux.command("display", "-p", "#{pane_pid}").strip()))
                .orElseThrow()
                .children()
                .forEach(ProcessHandle::destroy);
        tmux.await("ended by SIGTERM");
        assertTerminalRestored();
        assertThat(Product.batch(folder, "%p\n", "-r", "f.txt").out()).isEqualTo("oneunsaved\ntwo\n");
    }

    @Test
    void aKillInTheMidstOfAnInsertLosesNothing() {
        edit().type("Aunsaved!").await("oneunsaved!");
        tmux.await(
                screen -> Product.batch(folder, "!cat .local/state/vireo/recovery/*.journal\n")
                        .out()
                        .contains("cursor=11"),
                "the journal");
        ProcessHandle.of(Long.parseLong(
                        tmux.command("display", "-p", "#{pane_pid}").strip()))
                .orElseThrow()
                .children()
                .forEach(editor -> {
                    editor.destroyForcibly();
                    editor.onExit().join();
                });
        assertThat(Product.batch(folder, "%p\n", "-r", "f.txt").out()).isEqualTo("oneunsaved!\ntwo\n");
    }

    @Test
    void aNameThatIsNotAsciiOpensUnderTheCLocale() {
        tmux.type("echo tea >thé; printf 'p\\n!echo [$LC_ALL]\\n' | LC_ALL=C vireo -es thé<CR>")
                .await("tea\n[C]\n");
    }

    @Test
    void runningOutOfMemoryFailsTheCommandAndNotTheEditor() {
        tmux.type("VIREO_JAVA_OPTIONS=-Xmx48m vireo f.txt<CR>")
                .await("one\ntwo\n~")
                .type("Akept<Esc>");
        tmux.type(":calc strlen((\"x\" * 16000000)[,0])<CR>")
                .await("Out of memory")
                .type(":wq<CR>")
                .awaitShell();
        assertThat(folder.resolve("f.txt")).hasContent("onekept\ntwo\n");
    }

    @Test
    void aDumbTerminalGetsExMode() {
        tmux.type("TERM=dumb vireo f.txt<CR>")
                .await("8B\n:")
                .type("1<CR>")
                .await(":1\none\n:")
                .type("q<CR>")
                .awaitShell();
    }

    @Test
    void readsTextFromAPipeAndKeysFromTheTerminal() {
        tmux.type("echo piped | vireo -<CR>")
                .await("piped\n~")
                .type("x:wq out<CR>")
                .awaitShell();
        assertThat(folder.resolve("out")).hasContent("iped\n");
    }

    @Test
    void behavesAsTheNameThatItIsLinkedBy() throws IOException {
        Files.createSymbolicLink(folder.resolve("rview"), Product.HOME.resolve("vireo"));
        tmux.type("./rview f.txt<CR>").await("[readonly]").type(":!ls<CR>").await("restricted mode");
    }

    @Test
    void servesAsGitsEditor() {
        Product.require("git");
        tmux.type(
                        "git init -q; git add f.txt; c() { EDITOR=vireo git -c user.name=n -c user.email=e commit -q; }; c<CR>")
                .await("COMMIT_EDITMSG\"")
                .type("iNo<Esc>:cq<CR>")
                .await("Please supply the message");
        tmux.awaitShell()
                .type("clear; c; git --no-pager log --format=[%s]<CR>")
                .await("COMMIT_EDITMSG\"")
                .type("iYes<Esc>ZZ")
                .await("[Yes]");
    }

    @Test
    void aMissingJavaOrBrokenSettingsIsOneLine() throws IOException {
        tmux.type("JAVA_HOME=/absent vireo; echo status $?<CR>")
                .await("vireo: Java 17 or later is needed, and there is no /absent/bin/java\nstatus 1");
        Files.writeString(
                Files.createDirectories(folder.resolve(".config/vireo")).resolve("vireo.properties"), "a=${a}\n");
        tmux.type("vireo; echo status $?<CR>").await("vireo: the setting a refers to itself\nstatus 1");
    }
}
