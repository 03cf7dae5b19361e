package org.vireo.text.buffers.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.PathSyntax;

/** A private, append-only file with no name, which the system frees when it is collected or the editor dies. */
final class ScratchFile {
    private final RandomAccessFile file;
    private long length;

    ScratchFile(Path folder) throws IOException {
        Path path;
        try {
            // The folder is the user's own, so the name needs no secure random numbers, which are slow to start.
            path = Files.createFile(
                    Host.makePrivateFolder(folder).resolve("text" + System.nanoTime()),
                    PathSyntax.NATIVE.permissions("rw-------"));
        } catch (IOException unusable) {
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
