package org.vireo.buffers.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.vireo.buffers.store.TextStore;

/** Writes files so that a failure leaves the old one whole. */
public final class SafeWriter {
    private static final int MOST_LINKS = 40;

    private final TextStore store;
    private final Path backupFolder;

    /** Something that can be written out. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public SafeWriter(TextStore store, Path backupFolder) {
        this.store = store;
        this.backupFolder = backupFolder;
    }

    public void write(Path named, Content content) throws IOException {
        if (Files.isDirectory(named)) {
            throw new IOException("Is a directory");
        }
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            try (OutputStream device =
                    new BufferedOutputStream(Files.newOutputStream(named, StandardOpenOption.WRITE))) {
                content.writeTo(device);
            }
            return;
        }
        Path file = throughLinks(named);
        if (!replace(file, content)) {
            overwrite(file, content);
        }
    }

    public void append(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            long before = channel.size();
            boolean done = false;
            try {
                pour(content, channel, Files.isRegularFile(file));
                done = true;
            } finally {
                if (!done && Files.isRegularFile(file)) {
                    channel.truncate(before);
                }
            }
        }
    }

    /** Makes a file that only the user can read, named after another. */
    public static Path createPrivate(Path folder, String after) throws IOException {
        return Files.createTempFile(
                Files.createDirectories(folder), after.substring(0, Math.min(after.length(), 50)) + ".", "");
    }

    /** Writes beside the file and renames. Returns false, with nothing done, where that would lose something. */
    private static boolean replace(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && (hasOtherNames(file) || !Files.isWritable(requireNonNull(file.getParent())))) {
            return false;
        }
        Path beside = file.resolveSibling(".vireo-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            try (FileChannel channel =
                    FileChannel.open(beside, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists && !copyOwnership(file, beside)) {
                    return false;
                }
                pour(content, channel, true);
            }
            Files.move(beside, file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (FileSystemException e) {
            // A file that is a mount point of its own, as in a container, cannot be renamed over.
            if (exists && beside.toString().equals(e.getFile()) && e.getOtherFile() != null) {
                return false;
            }
            throw e;
        } finally {
            Files.deleteIfExists(beside);
        }
    }

    private void overwrite(Path file, Content content) throws IOException {
        store.release(file);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            Path backup = createPrivate(backupFolder, String.valueOf(file.getFileName()));
            boolean whole = true;
            try {
                try (FileChannel copy = FileChannel.open(backup, StandardOpenOption.WRITE)) {
                    pour(out -> Files.copy(file, out), copy, true);
                }
                whole = false;
                refill(channel, content);
                whole = true;
            } catch (IOException | RuntimeException failure) {
                if (!whole) {
                    restore(channel, backup);
                    whole = true;
                }
                throw failure;
            } finally {
                if (whole) {
                    Files.delete(backup);
                }
            }
        }
    }

    private static void restore(FileChannel channel, Path backup) throws IOException {
        try {
            refill(channel, out -> Files.copy(backup, out));
        } catch (IOException e) {
            throw new IOException(e.getMessage() + "; the old text is in " + backup, e);
        }
    }

    /** Truncates last, so that on a full disk the old blocks are still there to restore into. */
    private static void refill(FileChannel channel, Content content) throws IOException {
        pour(content, channel.position(0), false);
        channel.truncate(channel.position()).force(true);
    }

    private static void pour(Content content, FileChannel channel, boolean sync) throws IOException {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        if (sync) {
            channel.force(true);
        }
    }

    private static Path throughLinks(Path named) throws IOException {
        Path file = named;
        for (int hops = 0; Files.isSymbolicLink(file); hops++) {
            if (hops == MOST_LINKS) {
                throw new IOException("Too many levels of symbolic links");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    private static boolean hasOtherNames(Path file) throws IOException {
        return isUnix(file) && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /** Returns false if the new file cannot be given the old one's owner, group and mode. */
    private static boolean copyOwnership(Path from, Path to) throws IOException {
        try {
            for (String attribute : isUnix(from) ? List.of("unix:uid", "unix:gid", "unix:mode") : List.<String>of()) {
                Object value = Files.getAttribute(from, attribute);
                if (!value.equals(Files.getAttribute(to, attribute))) {
                    Files.setAttribute(to, attribute, value);
                }
            }
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }
}
