package org.vireo.text.buffers.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;
import org.vireo.api.text.Text;

/** Every step by which a write alters the disk. Any of them can fail, or be the last before the process dies. */
public interface Disk {
    Disk REAL = new Disk() {};

    default FileChannel open(Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        return FileChannel.open(file, options, attributes);
    }

    default void write(FileChannel channel, Text bytes) throws IOException {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        bytes.forEachRun(out::write);
        out.flush();
    }

    /** Appends what one channel holds from a position on to another. */
    default void transfer(FileChannel from, long position, FileChannel to) throws IOException {
        ByteBuffer run = ByteBuffer.allocate(1 << 16);
        for (from.position(position); from.read(run.clear()) > 0; ) {
            for (run.flip(); run.hasRemaining(); ) {
                to.write(run);
            }
        }
    }

    default void truncate(FileChannel channel, long length) throws IOException {
        channel.truncate(length);
    }

    default void sync(FileChannel channel) throws IOException {
        channel.force(true);
    }

    /** Java's only way to all extended attributes, access lists among them, is to copy the file that has them. */
    default void copyWithAttributes(Path from, Path to) throws IOException {
        Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
    }

    default void setAttribute(Path file, String name, Object value) throws IOException {
        Files.setAttribute(file, name, value);
    }

    default void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    default void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
    }
}
