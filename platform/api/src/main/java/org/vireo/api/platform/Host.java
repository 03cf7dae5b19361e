package org.vireo.api.platform;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
        if (!(in instanceof FileInputStream)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of("/dev/fd/" + descriptor).toRealPath())
                    .filter(device -> device.toString().matches("/dev/(pts/|tty).+"));
        } catch (IOException aPipe) {
            return Optional.empty();
        }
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

    private Path folder(String variable, String fallback) {
        return home().resolve(variable(variable).orElse(fallback)).resolve("vireo");
    }
}
