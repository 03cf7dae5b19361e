package org.vireo.acceptance.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Tmux;

/** Folds, regions and guides, in a real terminal. */
class FoldTerminalTest {
    @TempDir
    Path folder;

    @Test
    void foldsFunctionsMarksARegionAndEditsAroundThem() throws IOException {
        Path source = Files.writeString(folder.resolve("a.c"), "f()\n{\n\tone;\n}\ng()\n{\n\ttwo;\n\tthree;\n}\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo a.c<CR>").await("three;");
            tmux.type(":g/^{/,/^}/fold $1 lines<CR>").await("f()\n3 lines ---").await("g()\n4 lines ---");
            tmux.type("ggdj").await(screen -> screen.startsWith("g()\n4 lines ---"), "the first function to go");
            tmux.type("/two<CR>").await("two;");
            tmux.type(":color todo on blue | region todo check this<CR>").await("check this");
            assertThat(tmux.command("capture-pane", "-p", "-e")).contains("\033[44m");
            tmux.type(":set guidewidth=30,999 list listchars=tab:>-<CR>").await(">-------two;" + " ".repeat(18) + "│");
            tmux.type("ZZ").awaitShell();
        }
        assertThat(source).content().isEqualTo("g()\n{\n\ttwo;\n\tthree;\n}\n");
    }
}
