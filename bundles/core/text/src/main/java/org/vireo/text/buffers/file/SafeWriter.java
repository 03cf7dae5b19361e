package org.vireo.text.buffers.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.platform.Programs;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.store.TextStore;

/** Writes files so that a failure or a kill leaves the old one whole, or at least a copy of it. */
public record SafeWriter(Disk disk, TextStore store, SafeCopies copies) {
    static final String PRIVATE = "rw-------";

    private static final boolean UNIX = PathSyntax.NATIVE == PathSyntax.POSIX;

    private static final String TEMPORARY = ".vireo-";
    private static final int MOST_LINKS = 40;

    /** One call writes this much, and no kill can part it. */
    private static final int PAGE_BYTES = 4096;

    /** Whether to write into the file itself: the option {@code backupcopy}. */
    public enum InPlace {
        AUTO,
        YES,
        NO
    }

    public void write(Path named, Text bytes, InPlace inPlace) throws IOException {
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            writeToDevice(named, bytes);
            return;
        }
        Path file = throughLinks(named);
        boolean exists = Files.exists(file);
        boolean mustStay = exists
                && (inPlace == InPlace.YES
                        || !Files.isWritable(requireNonNull(file.getParent()))
                        || (inPlace == InPlace.AUTO && wouldLoseByRenaming(file))
                        || handsOnAccess(requireNonNull(file.getParent())));
        if (mustStay || !replace(file, exists, bytes)) {
            store.release(file);
            overwrite(file, bytes, false);
        }
        if (exists && bytes.isEmpty()) {
            // Writing nothing over nothing would not tell make that the file is new.
            file.toFile().setLastModified(System.currentTimeMillis());
        }
        copies.forget(file);
    }

    /** Always in place, since another program may have the file open to append to it too. */
    public void append(Path named, Text bytes) throws IOException {
        if (!Files.exists(named) || !Files.isRegularFile(named)) {
            write(named, bytes, InPlace.AUTO);
        } else if (bytes.length() > PAGE_BYTES) {
            overwrite(throughLinks(named), bytes, true);
        } else {
            try (FileChannel channel = disk.open(named, Set.of(StandardOpenOption.APPEND))) {
                long before = channel.size();
                try {
                    disk.write(channel, bytes);
                    disk.sync(channel);
                } catch (IOException e) {
                    disk.truncate(channel, before);
                    throw e;
                }
            }
        }
    }

    /**
     * By way of a new file, so that a failure keeps the last copy, and a link in the copy's place is not written
     * through.
     *
     * @param guarded whether the copy is the user's alone, as suits one that may lie outside the file's folder. It
     *     is so anyway where it would inherit an access list
     */
    public void copy(Path file, Path copy, boolean guarded) throws IOException {
        Path partial = copy.resolveSibling(TEMPORARY + uniqueName());
        try {
            if (guarded || handsOnAccess(requireNonNull(partial.getParent()))) {
                try (FileChannel channel = createPrivate(partial)) {
                    Files.copy(file, Channels.newOutputStream(channel));
                }
            } else {
                disk.copyWithAttributes(file, partial);
            }
            disk.rename(partial, copy);
        } finally {
            partial.toFile().delete();
        }
    }

    /** It would lose its hard links or, on Windows, where Java can neither count those nor copy it, its access list. */
    private static boolean wouldLoseByRenaming(Path file) throws IOException {
        return !UNIX || (Integer) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /** A new file would inherit from the folder's access list. Java cannot see one, but POSIX has {@code ls} mark it. */
    private static boolean handsOnAccess(Path folder) {
        try {
            return UNIX
                    && Programs.ask(new ProcessBuilder("/bin/ls", "-ldn", folder.toAbsolutePath() + "/"))
                            .startsWith("+", 10);
        } catch (IOException cannotTell) {
            return false;
        }
    }

    /** A name that tells which process made it, for {@link #isInUse}. */
    static String uniqueName() {
        return ProcessHandle.current().pid() + "-" + System.nanoTime();
    }

    /** Whether the process whose id a temporary name starts with is another that still runs. */
    static boolean isInUse(String name) {
        if (!name.matches("\\d{1,18}-.*")) {
            return true;
        }
        long process = Long.parseLong(name.substring(0, name.indexOf('-')));
        return process != ProcessHandle.current().pid()
                && ProcessHandle.of(process).isPresent();
    }

    private void writeToDevice(Path device, Text bytes) throws IOException {
        if (Files.isDirectory(device)) {
            throw new IOException("Is a directory");
        }
        try (FileChannel channel = disk.open(device, Set.of(StandardOpenOption.WRITE))) {
            disk.write(channel, bytes);
        }
    }

    /** Writes beside the file and renames. Returns false, with nothing done, where that would lose something. */
    private boolean replace(Path file, boolean exists, Text bytes) throws IOException {
        Path beside = file.resolveSibling(TEMPORARY + uniqueName());
        try {
            try (FileChannel channel = exists
                    ? createLike(file, beside)
                    : disk.open(beside, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE))) {
                disk.write(channel, bytes);
                // After the writing, which would clear a set-user-id bit.
                if (exists && UNIX && !copyOwnership(file, beside)) {
                    return false;
                }
                disk.sync(channel);
            }
            disk.rename(beside, file);
        } catch (FileSystemException e) {
            // A file that is a mount point of its own, as in a container, cannot be renamed over.
            if (exists && beside.toString().equals(e.getFile()) && e.getOtherFile() != null) {
                return false;
            }
            throw e;
        } finally {
            beside.toFile().delete();
        }
        settle(requireNonNull(file.getParent()));
        return true;
    }

    /** Makes an empty file with another's extended attributes. Nobody can read it who could not read that one. */
    private FileChannel createLike(Path model, Path file) throws IOException {
        if (Files.isReadable(model)) {
            disk.copyWithAttributes(model, file);
            file.toFile().setWritable(true);
            FileChannel channel = disk.open(file, Set.of(StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS));
            try {
                disk.truncate(channel, 0);
            } catch (IOException e) {
                channel.close();
                throw e;
            }
            return channel;
        }
        return createPrivate(file);
    }

    private FileChannel createPrivate(Path file) throws IOException {
        return disk.open(
                file,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                PathSyntax.NATIVE.permissions(PRIVATE));
    }

    /**
     * Makes the rename last, and clears away what killed editors left. The write has succeeded whatever happens here.
     */
    private void settle(Path folder) {
        try (FileChannel entries = disk.open(folder, Set.of(StandardOpenOption.READ));
                DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
            disk.sync(entries);
            for (Path entry : all) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(TEMPORARY)
                        && name.substring(TEMPORARY.length()).matches("\\d+-\\d+")
                        && !name.startsWith(TEMPORARY + ProcessHandle.current().pid() + "-")
                        && !isInUse(name.substring(TEMPORARY.length()))
                        && isAtRest(entry)) {
                    disk.delete(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException notOnEveryFileSystem) {
            // The file itself is synced.
        }
    }

    /** On a shared disk, a process that is not running here may be another machine's, and still writing. */
    private static boolean isAtRest(Path temporary) throws IOException {
        FileTime touched = UNIX
                ? (FileTime) Files.getAttribute(temporary, "unix:ctime", LinkOption.NOFOLLOW_LINKS)
                : Files.getLastModifiedTime(temporary);
        return !isShared(temporary) || System.currentTimeMillis() - touched.toMillis() > TimeUnit.HOURS.toMillis(1);
    }

    private static boolean isShared(Path file) throws IOException {
        return !Files.getFileStore(file)
                .type()
                .matches("(?i)ext\\d|xfs|btrfs|zfs|f2fs|tmpfs|overlay|apfs|hfs|ufs|ntfs");
    }

    private void overwrite(Path file, Text bytes, boolean append) throws IOException {
        try (FileChannel channel = disk.open(file, Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE))) {
            long from = append ? channel.size() : 0;
            SafeCopies.Copy copy = copies.keep(file, channel, from);
            try {
                disk.write(channel.position(from), bytes);
                if (!append) {
                    disk.truncate(channel, channel.position());
                }
                disk.sync(channel);
            } catch (IOException | RuntimeException failure) {
                try {
                    copies.restore(copy, channel);
                } catch (IOException e) {
                    throw new IOException(
                            e.getMessage() + "; it is half written, and :recover brings its old text back", e);
                }
                copy.path().toFile().delete();
                throw failure;
            }
            copy.path().toFile().delete();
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

    /** Returns false if the new file cannot be given the old one's owner, group and mode. */
    private boolean copyOwnership(Path from, Path to) throws IOException {
        try {
            for (String attribute : List.of("unix:uid", "unix:gid", "unix:mode")) {
                Object value = Files.getAttribute(from, attribute);
                if (!value.equals(Files.getAttribute(to, attribute))) {
                    disk.setAttribute(to, attribute, value);
                }
            }
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }
}
