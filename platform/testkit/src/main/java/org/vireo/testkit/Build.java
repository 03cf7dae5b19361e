package org.vireo.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Finds what Maven has built. */
final class Build {
    private Build() {}

    /**
     * The system property {@code vireo.home}, or else the Vireo that this testkit is a part of. One that was copied to a
     * Maven repository remembers the checkout that it was built in.
     */
    static Path home() throws IOException {
        String given = System.getProperty("vireo.home");
        if (given != null) {
            return Path.of(given).toAbsolutePath();
        }
        for (Path folder = sourceOf(Build.class); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve("etc/vireo.properties"))) {
                return folder;
            }
        }
        try (InputStream in = requireNonNull(Build.class.getResourceAsStream("/vireo-home.txt"))) {
            return Path.of(new String(in.readAllBytes(), UTF_8).strip());
        }
    }

    /**
     * The jar that a class came from or, if that is a folder such as {@code target/classes}, the newest jar beside it.
     */
    static Path jarOf(Class<?> type) throws IOException {
        Path source = sourceOf(type);
        if (!Files.isDirectory(source)) {
            return source;
        }
        try (Stream<Path> beside = Files.list(source.resolve("..").normalize())) {
            return beside.filter(file -> file.toString().endsWith(".jar"))
                    .max(Comparator.comparing(file -> file.toFile().lastModified()))
                    .orElseThrow(() -> new IOException("There is no jar beside " + source + ": run mvn package"));
        }
    }

    private static Path sourceOf(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
