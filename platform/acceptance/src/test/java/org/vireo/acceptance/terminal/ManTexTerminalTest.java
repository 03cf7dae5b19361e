package org.vireo.acceptance.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Tmux;

/** Editing through the modes man and tex, in a real terminal. */
class ManTexTerminalTest {
    @TempDir
    Path folder;

    @Test
    void editsAManualPage() throws IOException {
        Path page = Files.writeString(
                folder.resolve("kettle.1"), ".TH KETTLE 1\n.SH OPTIONS\n.TP\n.B \\-q\nBoil \\fIvery\\fP quietly.\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo kettle.1<CR>").await("OPTIONS\n       -q     Boil very quietly.\n");
            tmux.type("/OPTIONS<CR>cwFLAGS<Esc>").await("FLAGS\n       -q ");
            tmux.type("j^lrs/very<CR>cerather<Esc>").await("       -s     Boil rather quietly.\n");
            tmux.type("<C-W>d").await(".B \\-s\n").type("ZZ").awaitShell();
        }
        assertThat(page).hasContent(".TH KETTLE 1\n.SH FLAGS\n.TP\n.B \\-s\nBoil \\fIrather\\fP quietly.\n");
    }

    @Test
    void editsATexDocument() throws IOException {
        Path document = Files.writeString(
                folder.resolve("tides.tex"), "\\section{Tides}\nThey {\\bf rise} % why?\nand fall.\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo tides.tex<CR>").await("Tides\n    They rise and fall.\n");
            tmux.type("/Tides<CR>j^llllllrR/fall<CR>ceebb<Esc>").await("    They rRse and ebb.\n");
            tmux.type("ZZ").awaitShell();
        }
        assertThat(document).hasContent("\\section{Tides}\nThey {\\bf rRse} % why?\nand ebb.\n");
    }
}
