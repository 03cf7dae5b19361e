package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** Programs that the editor runs, in a real terminal. */
class ChildTerminalTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "text\n");
        Files.writeString(folder.resolve("ask"), """
                stty -echo </dev/tty; printf 'Word: ' >/dev/tty; read word </dev/tty; stty echo </dev/tty
                sed "s/^/$word-/"
                """);
    }

    @Test
    void aFilterMayPromptOnTheTerminal() {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo f.txt<CR>").await("text");
            tmux.type(":%!sh ask<CR>").await("Word:").type("one<CR>").await("one-text");
            tmux.type(":w !sh ask >out<CR>")
                    .await("Word:")
                    .type("two<CR>")
                    .await(screen -> !screen.contains("Word:"), "the screen");
            tmux.type("<Esc>:%!sh ask<CR>")
                    .await("Word:")
                    .type("<C-C>")
                    .await(screen -> !screen.contains("Word:"), "the screen");
            tmux.type(":wq<CR>")
                    .awaitShell()
                    .type("cat out f.txt<CR>")
                    .await("cat out f.txt\ntwo-one-text\none-text\n");
        }
    }

    @Test
    void editingGoesOnWhenTheWorkingFolderIsGone() throws IOException {
        Path gone = Files.createDirectory(folder.resolve("d"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("cd d; vireo ../f.txt<CR>").await("text");
            Files.delete(gone);
            tmux.command("resize-window", "-x", "70", "-y", "20");
            tmux.type(":!echo h$((1))<CR>").await("h1").await("Press ENTER");
            tmux.type("<CR>")
                    .await("text")
                    .type("x:%!tr e E; echo oops >&2<CR>")
                    .await("oops");
            tmux.type(":wq<CR>").awaitShell();
            tmux.type("vireo ../f.txt<CR>").await("the working folder has been deleted");
        }
        assertThat(folder.resolve("f.txt")).hasContent("Ext\noops");
    }

    @Test
    void aFilterThatIsKilledLeavesTheText() {
        assertThat(Product.printed(folder, "try %!echo half; kill -9 $$¶else %p"))
                .isEqualTo("text");
    }

    @Test
    void theQuitKeyEndsTheChildAndPaintsNothing() {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("ulimit -c 0; vireo f.txt<CR>").await("text");
            tmux.type(":!echo h$((1)); exec sleep 99<CR>").await("h1\n");
            tmux.type("<C-\\>").await("Press ENTER");
            assertThat(tmux.screen()).contains("h1").doesNotContain("Thread", "Heap");
        }
    }

    @Test
    void twoStarsReachAnyDepthAndFollowNoLink() throws IOException {
        Files.createDirectories(folder.resolve("a/b"));
        for (String name : List.of("x.py", "a/y.py", "a/b/z.py")) {
            Files.createFile(folder.resolve(name));
        }
        Files.createSymbolicLink(folder.resolve("a/b/loop"), folder);
        assertThat(Product.printed(folder, "args **/*.py¶args")).isEqualTo("[a/b/z.py] a/y.py x.py");
    }

    @Test
    void stateGoesToPrivateFoldersAndNeverToARelativePath() throws IOException {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("XDG_STATE_HOME=near vireo f.txt<CR>")
                    .await("text")
                    .type("x:wq<CR>")
                    .awaitShell();
        }
        assertThat(folder.resolve("near")).doesNotExist();
        try (Stream<Path> made = Files.walk(folder.resolve(".local"))) {
            for (Path each : made.filter(Files::isDirectory).toList()) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
                        .isEqualTo("rwx------");
            }
        }
    }

    /** No compositor is at hand, so these scripts stand for its tools. */
    @Test
    void waylandsClipboardIsAskedForTextAlone() throws IOException {
        for (String tool : List.of("wl-copy", "wl-paste")) {
            Path script = Files.writeString(
                    folder.resolve(tool), "#!/bin/sh\necho \"$*\" >>asked; echo noise >&2; echo hen\n");
            assertThat(script.toFile().setExecutable(true)).isTrue();
        }
        Map<String, String> wayland = Map.of("WAYLAND_DISPLAY", "w", "PATH", folder + ":/usr/bin:/bin");
        assertThat(Product.PLATFORM
                        .run(folder, wayland, List.of("-es", "f.txt"), Utf8.encode("y +\npu +\n%p\nq!\n"))
                        .out())
                .isEqualTo("text\nhen\n");
        assertThat(Files.readAllLines(folder.resolve("asked")))
                .hasSizeGreaterThan(1)
                .allMatch(flags -> flags.contains("--type text"));
    }
}
