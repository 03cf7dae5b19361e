package org.vireo.acceptance.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Tmux;

/** What makes the real launcher quick, and that none of it goes stale. */
class StartUpTest {
    @TempDir
    Path folder;

    @Test
    void aPlainStartUsesTheArchiveAndNoBundleThatItDoesNotNeed() throws IOException {
        Files.writeString(folder.resolve("f.c"), "int x;\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("VIREO_JAVA_OPTIONS=-Xlog:class+load:file=classes vireo --startuptime times f.c<CR>")
                    .await("int x;")
                    .type(":q<CR>")
                    .awaitShell();
        }
        assertThat(folder.resolve("times"))
                .content()
                .contains(
                        "Felix started",
                        "bundles listed",
                        "started org.vireo.display.syntax",
                        "after-read.ex",
                        "first screen drawn")
                .doesNotContain(
                        "script.js",
                        "vireo.tags",
                        "vireo.print",
                        "vireo.installer",
                        "display.html",
                        "vireo.crypt",
                        "vireo.keys.",
                        "modeless",
                        "ui.gui",
                        "vireo.remote",
                        "vireo.diff",
                        "vireo.spell");
        assertThat(folder.resolve("classes")).content().contains("org.vireo.vi.ViBundle source: shared objects file");
    }

    @Test
    void aSlowCommandBeforeTheFirstScreenShowsProgressAndCanBeStopped() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "one\n");
        Files.writeString(folder.resolve("forever"), "while 1\ndo let a = 1\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo -S forever f.txt<CR>")
                    .await("(^C stops)")
                    .type("<C-C>")
                    .await("Interrupted");
        }
    }

    @Test
    void keysTypedDuringStartUpAreKept() {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo f.txt<CR>iearly<CR>keys<Esc>:wq<CR>")
                    .await(screen -> Files.exists(folder.resolve("f.txt")), "the file")
                    .awaitShell();
        }
        assertThat(folder.resolve("f.txt")).hasContent("early\nkeys\n");
    }

    @Test
    void theFirstScreenDoesNotWaitForInitJsWhoseHooksStillSeeTheFirstFile() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "one\n");
        Files.writeString(
                Files.createDirectories(folder.resolve(".config/vireo")).resolve("init.js"), """
                vireo.on("BufReadPre,BufReadPost", "*", event => vireo.ex("let a = a auevent"));
                while (vireo.eval('exists("go")') !== "True") {}
                """);
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo f.txt<CR>").await("one\n~");
            Files.createFile(folder.resolve("go"));
            tmux.type(":calc a bufid (\"<\" ; previousfile ; \">\")<CR>").await("BufReadPre BufReadPost 1 <>");
        }
    }

    @Test
    void theLaunchPlanFollowsTheSettingsAndTheEnvironment() throws IOException {
        Path settings = Files.createDirectories(folder.resolve(".config/vireo")).resolve("vireo.properties");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo --version; vireo --version | sed s/Vireo/again:/<CR>")
                    .await("again: ");
            Files.writeString(settings, "vireo.application = ${env:WANTED}\n");
            tmux.type("WANTED=first vireo; WANTED=second vireo<CR>")
                    .await("application first")
                    .await("application second");
        }
    }
}
