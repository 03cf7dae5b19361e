package org.vireo.testkit.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Utf8;

/** A shell in a real terminal, on a tmux server of its own. */
public final class Tmux implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 30_000;

    private final Path folder;

    public Tmux(Path folder) {
        Product.require("tmux");
        this.folder = folder;
        Path javaHome = Path.of(System.getProperty("java.home"));
        command(
                "new-session",
                "-d",
                "-x",
                "80",
                "-y",
                "24",
                "-c",
                folder.toString(),
                "env",
                "-i",
                "HOME=" + folder,
                "TERM=tmux-256color",
                "LANG=C.UTF-8",
                "SHELL=/bin/sh",
                "PS1=$ ",
                "JAVA_HOME=" + javaHome,
                "PATH=" + Product.HOME + ":" + System.getenv("PATH"),
                "bash",
                "--norc",
                "--noprofile");
        await("$");
    }

    /** Sends keys, written with names, as the bytes that a keyboard would. */
    public Tmux type(String keys) {
        List<String> arguments = new ArrayList<>(List.of("send-keys", "-H"));
        arguments.addAll(List.of(HexFormat.ofDelimiter(" ")
                .formatHex(Utf8.encode(KeyNames.parse(keys)))
                .split(" ")));
        command(arguments.toArray(new String[0]));
        return this;
    }

    public String screen() {
        return command("capture-pane", "-p");
    }

    public Tmux await(String text) {
        return await(screen -> screen.contains(text), text);
    }

    public Tmux await(Predicate<String> wanted, String what) {
        for (long deadline = System.currentTimeMillis() + PATIENCE_MILLIS; !wanted.test(screen()); ) {
            assertThat(System.currentTimeMillis())
                    .as(() -> "waiting for " + what + " on\n" + screen())
                    .isLessThan(deadline);
        }
        return this;
    }

    /** Waits until the editor has given the screen back. */
    public Tmux awaitShell() {
        return await(
                screen -> command("display", "-p", "#{alternate_on} #{pane_current_command}")
                        .strip()
                        .equals("0 bash"),
                "the shell");
    }

    public String command(String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                "tmux", "-u", "-f", "/dev/null", "-S", folder.resolve("tmux").toString()));
        words.addAll(List.of(arguments));
        try {
            return new String(
                    new ProcessBuilder(words)
                            .redirectErrorStream(true)
                            .start()
                            .getInputStream()
                            .readAllBytes(),
                    UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        // Everything is ended before the folder is removed, or a dying editor could still write to it.
        ProcessHandle.of(Long.parseLong(command("display", "-p", "#{pane_pid}").strip()))
                .ifPresent(shell -> {
                    shell.descendants().forEach(ProcessHandle::destroyForcibly);
                    shell.destroyForcibly();
                });
        command("kill-server");
    }
}
