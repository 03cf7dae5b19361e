package org.vireo.ui.termcap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Tmux;

/** The mouse, the clipboard, the title and the terminal's options, in a real terminal. */
class TerminalExtrasTest {
    @TempDir
    Path folder;

    private static void awaitState(Tmux tmux, String format, String wanted) {
        tmux.await(screen -> tmux.command("display", "-p", format).strip().equals(wanted), format + " to be " + wanted);
    }

    @Test
    void modesAreTakenAndGivenBack() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "red fox ran\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.command("set", "-g", "set-clipboard", "on");
            tmux.command("select-pane", "-T", "before");
            String state = "#{mouse_sgr_flag} #{alternate_on} #{pane_title}";
            tmux.type("vireo -c 'set title mouse=nv' f.txt<CR>").await("red fox ran");
            awaitState(tmux, state, "1 1 f.txt");
            tmux.type("<Esc>[<lt>0;5;1M<Esc>[<lt>32;7;1M<Esc>[<lt>0;7;1m\"+d").await("red  ran");
            assertThat(tmux.command("show-buffer")).isEqualTo("fox");
            tmux.command("set-buffer", "hen");
            tmux.type("<Esc>[2;2~").await("red hen ran").type("i");
            awaitState(tmux, state, "0 1 f.txt");
            tmux.type("<C-C>:set norestorescreen<CR>");
            awaitState(tmux, state, "1 0 f.txt");
            tmux.type(":wq<CR>").awaitShell();
            awaitState(tmux, state, "0 0 before");
            assertThat(tmux.screen()).contains("red hen ran");
        }
    }

    @Test
    void theOptionsDescribeTheTerminalAndLimitWhatIsSent() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "0123456789".repeat(3) + "\n");
        try (Tmux tmux = new Tmux(folder)) {
            Predicate<String> sent =
                    sequence -> tmux.command("capture-pane", "-p", "-e").matches("(?s).*" + sequence + ".*");
            tmux.type("vireo -c 'color normal italic underlined on red' f.txt<CR>")
                    .await("0123");
            tmux.type(":calc term ttyrows ttycolumns gui<CR>").await("tmux-256color 24 80 termcap");
            assertThat(sent).accepts("[\\[;]3[;m]", "[\\[;]4[;m]");
            tmux.type(":set nottyitalic<CR>").await(screen -> !sent.test("[\\[;]3[;m]"), "no italics");
            tmux.type(":set nottyunderline<CR>").await(screen -> !sent.test("[\\[;]4[;m]"), "no underlining");
            tmux.type(":set term=vt100<CR>").await(screen -> !sent.test("\033"), "no colour");
            tmux.type(":set ttyrows=5 ttycolumns=12 noruler<CR>")
                    .await(
                            screen -> screen.startsWith("012345678901\n")
                                    && screen.strip().lines().count() == 4,
                            "a smaller screen");
            tmux.type(":set nottywrap<CR>:echo abcdefghijkl<CR>").await("\nabcdefghijk\n");
            tmux.type(":set ttywrap<CR>:echo abcdefghijkl<CR>")
                    .await("\nabcdefghijkl\n")
                    .type(":q<CR>")
                    .awaitShell();
        }
    }

    @Test
    void exactColoursAndTheCursorsShapeAreSentWhenAskedFor() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "text\n");
        Path sent = Files.createFile(folder.resolve("sent"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.command("pipe-pane", "cat >>'" + sent + "'");
            tmux.type("vireo -c 'color normal #123456' -c 'set notermguicolors' f.txt<CR>")
                    .await("text");
            assertThat(tmux.command("capture-pane", "-p", "-e"))
                    .contains("38;5;")
                    .doesNotContain("38;2;");
            tmux.type(":set termguicolors<CR>")
                    .await(
                            screen -> tmux.command("capture-pane", "-p", "-e").contains("38;2;18;52;86"),
                            "exact colours");
            tmux.type("i")
                    .await("INSERT")
                    .type("<C-O>:sh<CR>")
                    .await(screen -> !screen.contains("INSERT"), "a shell")
                    .type("exit<CR>")
                    .await("INSERT");
            tmux.type("<C-O>:q<CR>").awaitShell();
            tmux.await(screen -> shapesIn(sent).matches("60(60)+"), "a bar, given back each time");
        }
    }

    private static String shapesIn(Path sent) {
        return org.assertj.core.util.Files.contentOf(sent.toFile(), "ISO-8859-1")
                .replaceAll("(?s).*?(?:\033\\[(\\d) q|\\z)", "$1");
    }
}
