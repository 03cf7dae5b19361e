package org.vireo.display.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.LaidOut;
import org.vireo.testkit.product.Tmux;

/** What man prints, as its pager gets it. */
class OverstrikeTest {
    @TempDir
    Path folder;

    @Test
    void backspacesMakeBoldAndUnderlining() {
        LaidOut page = LaidOut.of("overstrike", 40, "l\bls\bs  _\bf_\bé x\nend\n");
        assertThat(List.of(page.text(), page.inFace("bold"), page.inFace("underlined")))
                .containsExactly("ls  fé x\nend\n", "ls", "fé");
    }

    @Test
    void suchTextFromAPipeIsShownSo() {
        try (Tmux tmux = new Tmux(folder)) {
            assertThat(tmux.type("printf 'N\\bNA\\bAM\\bME\\bE\\n' | vireo -<CR>")
                            .await("NAME")
                            .screen())
                    .doesNotContain("^H");
        }
    }

    @Test
    void aSearchFindsBoldAndUnderlinedWordsAndThePageCanBeLeft() {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("printf 'top\\n-\\b-a\\ba x\\n_\\bf_\\bi y\\n' | vireo -<CR>")
                    .await("fi y");
            tmux.type("/fi y<CR>").await(" 3,").type("/^-a<CR>").await(" 2,");
            assertThat(tmux.screen()).contains("-a x").doesNotContain("^H");
            tmux.type(":q<CR>").awaitShell();
        }
    }
}
