package org.vireo.acceptance.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Tmux;

/** The formatted modes and help, in a real terminal. */
class FormattedTerminalTest {
    @TempDir
    Path folder;

    @Test
    void editsHtmlAndFollowsALinkThereAndBack() throws IOException {
        Path page = Files.writeString(
                folder.resolve("a.html"),
                "<h1>Caf&eacute;</h1>\n<p>A <b>bold</b> <a href=\"b.html#end\">link</a>.</p>\n");
        Files.writeString(folder.resolve("b.html"), "<p>filler</p>\n".repeat(50) + "<p id=end>The other end</p>\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo a.html<CR>").await("Café\n\nA bold link.");
            tmux.type("/bold<CR>cwvery soft<Esc>").await("A very soft link.");
            tmux.type(":w<CR><Tab><CR>").await("The other end");
            tmux.type("<C-T>").await("A very soft link.");
            tmux.type("rLZZ").awaitShell();
        }
        assertThat(page).content().contains("<p>A <b>very soft</b> <a href=\"b.html#end\">Link</a>.</p>");
    }

    @Test
    void editsMarkdownAndAsksForHelp() throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), "| Crop | Rows |\n|---|---|\n| *leek* | 4 |\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo a.md<CR>").await("| *leek* | 4 |");
            tmux.type("<C-W>d").await("leek  4");
            tmux.type("/leek<CR>cwparsnip<Esc>").await("Crop     Rows\n───────  ────\nparsnip  4");
            tmux.type(":help<CR>").await("Vireo help");
            tmux.type(":q<CR>ZZ").awaitShell();
        }
        assertThat(page).content().endsWith("| *parsnip* | 4 |\n");
    }
}
