package org.vireo.installer;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/** The file beside an installed jar that says where it was copied from, for {@code :bundle update}. */
record Origin(Path file) {
    private static final String FORMAT = "1";

    static Origin of(Path folder, String bundleName) {
        return new Origin(folder.resolve(bundleName + ".origin"));
    }

    /** Empty if there is no such file, or it is of another format. */
    Optional<Path> read() {
        Properties properties = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            properties.load(in);
            return Optional.ofNullable(properties.getProperty("path"))
                    .filter(path -> FORMAT.equals(properties.getProperty("format")))
                    .map(Path::of);
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            return Optional.empty();
        }
    }

    void write(Path source) throws IOException {
        Properties properties = new Properties();
        properties.setProperty("format", FORMAT);
        properties.setProperty("path", source.toString());
        try (Writer out = Files.newBufferedWriter(file)) {
            properties.store(out, null);
        }
    }
}
