package org.vireo.buffers.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** A private, append-only file with no name, which the system frees when it is collected or the editor dies. */
final class ScratchFile {
    private final RandomAccessFile file;
    private long length;

    ScratchFile(Path folder) throws IOException {
        Path path;
        try {
            path = Files.createTempFile(Files.createDirectories(folder), "text", null);
        } catch (IOException unwritableFolder) {
            path = Files.createTempFile("vireo-text", null);
        }
        file = new RandomAccessFile(path.toFile(), "rw");
        if (!path.toFile().delete()) {
            path.toFile().deleteOnExit();
        }
    }

    /** Returns where the bytes went. */
    synchronized long append(byte[] bytes, int count) throws IOException {
        file.seek(length);
        file.write(bytes, 0, count);
        length += count;
        return length - count;
    }

    synchronized long length() {
        return length;
    }

    synchronized void read(long position, byte[] into, int index, int count) throws IOException {
        file.seek(position);
        file.readFully(into, index, count);
    }
}
