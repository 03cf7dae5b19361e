package org.vireo.text.buffers.store;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.TextBuilder;

/** Makes one editor's ropes: from files, whole or on demand, and from builders. */
public final class TextStore implements AutoCloseable {
    private static final long READ_WHOLE_BYTES = 4L << 20;

    private Path scratchFolder;
    private final Cancellation cancellation;
    private final BiConsumer<Path, Boolean> indexed;
    private final List<LargeFile> uncopied = new ArrayList<>();
    private long memoryBytes = RopeBuilder.MEMORY_BYTES;

    /** {@code indexed} hears, on another thread, that a large file is all read, and whether it kept still meanwhile. */
    public TextStore(Path scratchFolder, Cancellation cancellation, BiConsumer<Path, Boolean> indexed) {
        this.cancellation = cancellation;
        this.scratchFolder = scratchFolder;
        this.indexed = indexed;
    }

    public TextBuilder builder() {
        return new RopeBuilder(scratchFolder, memoryBytes);
    }

    /** Chooses where text that is too large for memory goes from now on. */
    public void spillInto(Path folder) {
        scratchFolder = folder;
    }

    public void keepInMemory() {
        memoryBytes = Long.MAX_VALUE;
    }

    public boolean isKeptInMemory() {
        return memoryBytes == Long.MAX_VALUE;
    }

    /** Reads a regular file. */
    public Rope read(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new IOException("Is a directory");
        }
        if (!Files.isReadable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        if (attributes.size() > READ_WHOLE_BYTES) {
            LargeFile large = new LargeFile(file, cancellation);
            uncopied.removeIf(LargeFile::isCopied);
            uncopied.add(large);
            large.startCopying(scratchFolder, sound -> indexed.accept(file, sound));
            return large.text();
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            return Rope.wrap(in.readAllBytes());
        }
    }

    /** Makes sure that no text still depends on a file, which is about to be overwritten in place. */
    public void release(Path file) throws IOException {
        for (LargeFile large : uncopied) {
            if (Files.exists(large.path()) && Files.isSameFile(large.path(), file) && !large.awaitCopy()) {
                throw new IOException("it must be overwritten in place, and there was no room to copy it first");
            }
        }
    }

    @Override
    public void close() {
        uncopied.forEach(LargeFile::abandon);
    }
}
