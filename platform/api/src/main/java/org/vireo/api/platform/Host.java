package org.vireo.api.platform;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The surroundings of one editor. Use these in place of {@link System}'s, since editors can share a JVM. */
public record Host(
        Map<String, String> environment,
        Path directory,
        InputStream in,
        OutputStream out,
        OutputStream err,
        Clock clock,
        Signals signals) {
    /** The signals sent to the process. An editor that shares its process gets none. */
    public interface Signals {
        /** Handles a signal, such as {@code WINCH}, on some other thread, in place of what the JVM would do. */
        void on(String name, Runnable handler);
    }

    /** The same surroundings, with one variable changed. */
    public Host with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Host(changed, directory, in, out, err, clock, signals);
    }
    /** An environment variable, unless it is unset or empty. */
    public Optional<String> variable(String name) {
        String value = environment.get(name);
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** The terminal behind standard input (0), output (1) or error (2). An editor that shares its process has none. */
    public Optional<Path> terminalAt(int descriptor) {
        if (!(in instanceof FileInputStream) || PathSyntax.NATIVE != PathSyntax.POSIX) {
            return Optional.empty();
        }
        Path stream = Path.of("/dev/fd/" + descriptor);
        try {
            Path device = Files.isSymbolicLink(stream) ? Files.readSymbolicLink(stream) : askForTerminal(descriptor);
            return Optional.of(device).filter(path -> path.toString().matches("/dev/(pts/.+|tty.*|console)"));
        } catch (IOException aPipe) {
            return Optional.empty();
        }
    }

    /** Only Linux has links in {@code /dev/fd}. The answer goes out by a stream that is not being asked about. */
    private static Path askForTerminal(int descriptor) throws IOException {
        if (descriptor == 1) {
            Programs.ask(
                    new ProcessBuilder("/bin/sh", "-c", "test -t 1").redirectOutput(ProcessBuilder.Redirect.INHERIT));
            return Path.of("/dev/tty");
        }
        return Path.of(Programs.ask(new ProcessBuilder("/bin/sh", "-c", "tty <&" + descriptor)
                        .inheritIO()
                        .redirectOutput(ProcessBuilder.Redirect.PIPE))
                .strip());
    }

    public Path home() {
        return Path.of(variable("HOME").orElse(System.getProperty("user.home")));
    }

    public Path configFolder() {
        return folder("XDG_CONFIG_HOME", ".config");
    }

    public Path dataFolder() {
        return folder("XDG_DATA_HOME", ".local/share");
    }

    public Path stateFolder() {
        return folder("XDG_STATE_HOME", ".local/state");
    }

    public Path cacheFolder() {
        return folder("XDG_CACHE_HOME", ".cache");
    }

    /** Makes a folder, and those that lead to it, for the user alone. What exists is left as it is. */
    public static Path makePrivateFolder(Path folder) throws IOException {
        return Files.isDirectory(folder)
                ? folder
                : Files.createDirectories(folder, PathSyntax.NATIVE.permissions("rwx------"));
    }

    private Path folder(String variable, String fallback) {
        // The XDG specification has a relative path ignored.
        return home().resolve(variable(variable)
                        .filter(path -> new File(path).isAbsolute())
                        .orElse(fallback))
                .resolve("vireo");
    }
}
