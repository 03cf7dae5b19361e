package org.vireo.spell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Encodings;

/** Reads a file of words, which is held in memory. */
final class WordFile {
    private static final int MOST_MEGABYTES = 64;

    private WordFile() {}

    static String read(Path file, String name) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new IOException("it is not an ordinary file");
            }
            if (attributes.size() > MOST_MEGABYTES << 20) {
                throw new IOException("it is larger than " + MOST_MEGABYTES + " MB");
            }
            return Encodings.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw EditorException.of("Cannot read words from " + name, e);
        }
    }
}
