package org.vireo.oldoptions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** The old options that need another editor or a terminal, and those that only tell. */
class OldOptionsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Contrast.furnishBarely(folder);
    }

    private String run(String script) {
        return Product.printed(folder, script);
    }

    @Test
    void factsAboutTheEditorAreTold() {
        assertThat(run("calc os version bitsperchar program inputencoding combined"))
                .isEqualTo("unix 2.2 8 vireo utf-8 False");
    }

    @Test
    void filelockKeepsASecondEditorReadonly() {
        String ask = "set filelock¶calc readonly";
        try (Headless first = Product.PLATFORM.open(folder, "-n", "--cmd", "set filelock", "f.txt")) {
            first.type("x:w<CR>");
            assertThat(run(ask)).isEqualTo("True¶f.txt is locked by another program, so it is readonly");
            assertThat(Product.batch(folder, "set filelock\nr f.txt\nw >>f.txt\nq!\n")
                            .err())
                    .isEqualTo("f.txt is locked by another program\n".repeat(2));
        }
        assertThat(run(ask)).isEqualTo("False");
    }

    @Test
    void mesgShutsTheTerminalUntilTheEditorEnds() {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type(
                    "chmod 620 $(tty); vireo -e --cmd 'set nomesg' -c '!stat -c during:\\%a $(tty)' -c q; stat -c after:%a $(tty)<CR>");
            assertThat(tmux.await("after:620").screen()).contains("during:600");
        }
    }
}
