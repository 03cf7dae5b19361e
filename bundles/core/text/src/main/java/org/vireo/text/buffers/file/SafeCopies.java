package org.vireo.text.buffers.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.text.Text;

/**
 * What a file held before it was altered in place. A copy that outlives its editor tells of a write that was cut short.
 *
 * @param spare where copies go if the folder cannot be written; it counts only while it is the user's alone
 */
public record SafeCopies(Disk disk, Path folder, Path spare) {
    private static final String FORMAT = "vireo-overwritten 1";
    private static final String ENDING = ".old";
    private static final int LONGEST_HEAD = 1 << 14;

    /**
     * A copy in the folder.
     *
     * @param kept how many bytes at the start of the file were left alone, and are not in the copy
     * @param headLength where the copied bytes start
     */
    public record Copy(Path path, Path file, long kept, int headLength) {}

    /** Copies a file from a position on. The copy gets its name only once it is whole. */
    Copy keep(Path file, FileChannel content, long from) throws IOException {
        String name = SafeWriter.uniqueName();
        Path place = writableFolder();
        Path partial = place.resolve(name + ".part");
        Text head = Text.of(FORMAT + "\n" + URLEncoder.encode(file.toString(), UTF_8) + "\n" + from + "\n");
        try (FileChannel copy = disk.open(
                partial,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                PathSyntax.NATIVE.permissions(SafeWriter.PRIVATE))) {
            disk.write(copy, head);
            disk.transfer(content, from, copy);
            disk.sync(copy);
            disk.rename(partial, place.resolve(name + ENDING));
        } finally {
            partial.toFile().delete();
        }
        return new Copy(place.resolve(name + ENDING), file, from, (int) head.length());
    }

    private Path writableFolder() throws IOException {
        for (Path candidate : List.of(folder, spare)) {
            try {
                if (Files.isWritable(Host.makePrivateFolder(candidate)) && (candidate.equals(folder) || isSpareOwn())) {
                    return candidate;
                }
            } catch (IOException tryTheOther) {
                // Both are named if neither will do.
            }
        }
        throw new IOException("its old text cannot be kept meanwhile, in " + folder + " or " + spare);
    }

    private boolean isSpareOwn() {
        try {
            return Files.isDirectory(spare, LinkOption.NOFOLLOW_LINKS)
                    && Files.isWritable(spare)
                    && (PathSyntax.NATIVE != PathSyntax.POSIX
                            || (Files.getPosixFilePermissions(spare)
                                            .equals(PosixFilePermissions.fromString("rwx------"))
                                    && (!System.getProperty("user.name").equals("root")
                                            || Files.getAttribute(spare, "unix:uid")
                                                    .equals(0))));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Truncates last, so that on a full disk the old blocks are still there to restore into. */
    void restore(Copy copy, FileChannel file) throws IOException {
        try (FileChannel old = disk.open(copy.path(), Set.of(StandardOpenOption.READ))) {
            disk.transfer(old, copy.headLength(), file.position(copy.kept()));
            disk.truncate(file, file.position());
            disk.sync(file);
        }
    }

    /** The copies that no other running editor is using, newest first. */
    public List<Copy> leftOver() {
        List<File> files = new ArrayList<>();
        for (Path place : isSpareOwn() ? List.of(folder, spare) : List.of(folder)) {
            files.addAll(List.of(Objects.requireNonNullElse(place.toFile().listFiles(), new File[0])));
        }
        files.sort(Comparator.comparingLong(File::lastModified).reversed());
        List<Copy> copies = new ArrayList<>();
        for (File file : files) {
            if (file.getName().endsWith(ENDING) && !SafeWriter.isInUse(file.getName())) {
                read(file.toPath()).ifPresent(copies::add);
            }
        }
        return copies;
    }

    void forget(Path file) {
        leftOver().stream()
                .filter(copy -> copy.file().equals(file))
                .forEach(copy -> copy.path().toFile().delete());
    }

    private static Optional<Copy> read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            String[] lines = new String(in.readNBytes(LONGEST_HEAD), ISO_8859_1).split("\n", 4);
            if (lines.length < 4 || !lines[0].equals(FORMAT)) {
                return Optional.empty();
            }
            int headLength = lines[0].length() + lines[1].length() + lines[2].length() + 3;
            return Optional.of(
                    new Copy(path, Path.of(URLDecoder.decode(lines[1], UTF_8)), Long.parseLong(lines[2]), headLength));
        } catch (IOException | IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }
}
