package org.vireo.recovery.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.text.Utf8;

/**
 * The folder of journals, as one editor sees it. Every name there starts with its editor's id: {@code ID.lock}, which
 * that editor holds locked while it lives; {@code ID.KEY.open} for each file that it has open; {@code
 * ID.N.KEY.journal}; and beside a journal that has been listed, {@code ID.N.KEY.journal-NUMBER.number}.
 */
public final class Store {
    private static final FileAttribute<?>[] PRIVATE_FILE = PathSyntax.NATIVE.permissions("rw-------");
    private static final String JOURNAL = ".journal";
    private static final String OPEN = ".open";
    private static final String NUMBER = ".number";
    private static final String LOCK = ".lock";

    /** The end of this editor's id. The start is its process, which takes some milliseconds to find out. */
    private final String token = "-" + Long.toString(System.nanoTime(), Character.MAX_RADIX);

    private final List<Path> candidates;
    private @Nullable Path folder;
    private @Nullable FileChannel lock;

    /** Journals are looked for in all these folders, and written to the first that can be. */
    public Store(List<Path> candidates) {
        this.candidates = candidates;
    }

    private String id() {
        return ProcessHandle.current().pid() + token;
    }

    /** What stands for a file in the names here, whichever link it was reached through. */
    public static String keyOf(Optional<Path> file) {
        if (file.isEmpty()) {
            return "none";
        }
        String name = realPathOf(file.get()).toString();
        CRC32 sum = new CRC32();
        sum.update(Utf8.encode(name));
        return Long.toHexString(sum.getValue()) + Integer.toHexString(name.hashCode());
    }

    public static Path realPathOf(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            Path parent = file.getParent();
            return parent == null ? file : realPathOf(parent).resolve(file.getFileName());
        }
    }

    /** The journals whose editors are gone, oldest first: all of them, or those with a key. */
    public List<Path> orphans(Optional<String> key) {
        return entries(key.map(known -> "." + known).orElse("") + JOURNAL).stream()
                .filter(journal -> !isAlive(journal))
                .sorted(Comparator.comparingLong(journal -> journal.toFile().lastModified()))
                .toList();
    }

    /** An orphan's number in the list, which it keeps while others come and go. */
    public int numberOf(Path orphan) {
        int highest = 0;
        for (Path mark : numberMarks()) {
            String name = String.valueOf(mark.getFileName());
            int dash = name.lastIndexOf('-');
            int number = Integer.parseInt(name.substring(dash + 1, name.length() - NUMBER.length()));
            if (isMarkOf(mark, orphan)) {
                return number;
            } else if (Files.exists(mark.resolveSibling(name.substring(0, dash)))) {
                highest = Math.max(highest, number);
            } else {
                mark.toFile().delete();
            }
        }
        try {
            Files.createFile(orphan.resolveSibling(orphan.getFileName() + "-" + (highest + 1) + NUMBER), PRIVATE_FILE);
            return highest + 1;
        } catch (IOException readOnly) {
            // Nor can one be deleted there, so their order will do.
            return highest + 1 + orphans(Optional.empty()).indexOf(orphan);
        }
    }

    private List<Path> numberMarks() {
        return entries(NUMBER).stream()
                .filter(mark -> mark.toString().matches("(?s).*-\\d{1,6}\\" + NUMBER))
                .toList();
    }

    private static boolean isMarkOf(Path mark, Path orphan) {
        return mark.toString().startsWith(orphan + "-");
    }

    /** The process of another editor that has a file open. The marks of dead ones are cleared away. */
    public Optional<String> otherUser(String key) {
        Optional<String> user = Optional.empty();
        for (Path mark : entries(OPEN)) {
            if (!isAlive(mark)) {
                mark.toFile().delete();
                lockOf(mark).toFile().delete();
            } else if (!ownerOf(mark).endsWith(token) && mark.toString().endsWith("." + key + OPEN)) {
                user = Optional.of(ownerOf(mark).replaceFirst("-.*", ""));
            }
        }
        return user;
    }

    /** Deletes an orphan, and the lock that its editor left. */
    public void delete(Path orphan) {
        numberMarks().stream()
                .filter(mark -> isMarkOf(mark, orphan))
                .forEach(mark -> mark.toFile().delete());
        orphan.toFile().delete();
        lockOf(orphan).toFile().delete();
    }

    synchronized void markOpen(String key, boolean open) throws IOException {
        Path mark = own().resolve(id() + "." + key + OPEN);
        Files.deleteIfExists(mark);
        if (open) {
            Files.createFile(mark, PRIVATE_FILE);
        }
    }

    synchronized Path journalPath(int number, String key) throws IOException {
        return own().resolve(id() + "." + number + "." + key + JOURNAL);
    }

    static FileChannel create(Path file) throws IOException {
        return FileChannel.open(file, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), PRIVATE_FILE);
    }

    /** Gives up the lock, which makes orphans of the journals that are left. */
    synchronized void close() throws IOException {
        if (lock != null && folder != null) {
            entries(OPEN).stream()
                    .filter(mark -> ownerOf(mark).endsWith(token))
                    .forEach(mark -> mark.toFile().delete());
            Files.deleteIfExists(folder.resolve(id() + LOCK));
            lock.close();
        }
    }

    private Path own() throws IOException {
        IOException first = null;
        for (int index = 0; folder == null || !Files.isDirectory(folder); index++) {
            if (index == candidates.size()) {
                throw first == null ? new IOException("sessionpath names no folder") : first;
            }
            try {
                claim(candidates.get(index));
            } catch (IOException e) {
                first = first == null ? e : first;
            }
        }
        return folder;
    }

    private void claim(Path candidate) throws IOException {
        Host.makePrivateFolder(candidate);
        lock = create(candidate.resolve(id() + LOCK));
        folder = candidate;
        try {
            lock.lock();
        } catch (IOException noLocksHere) {
            // Others then go by the process id.
        }
    }

    private List<Path> entries(String ending) {
        List<Path> found = new ArrayList<>();
        for (Path candidate : candidates) {
            for (String name : Objects.requireNonNullElse(candidate.toFile().list(), new String[0])) {
                if (name.endsWith(ending)) {
                    found.add(candidate.resolve(name));
                }
            }
        }
        return found;
    }

    private boolean isAlive(Path entry) {
        String owner = ownerOf(entry);
        if (owner.endsWith(token)) {
            // Not tried: closing any channel to a file gives up the process's lock on it.
            return true;
        }
        try (FileChannel channel = FileChannel.open(lockOf(entry), StandardOpenOption.READ)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (NoSuchFileException gone) {
            return false;
        } catch (IOException noLocksHere) {
            return owner.matches("\\d{1,18}-.*")
                    && ProcessHandle.of(Long.parseLong(owner.replaceFirst("-.*", "")))
                            .isPresent();
        }
    }

    private static Path lockOf(Path entry) {
        return entry.resolveSibling(ownerOf(entry) + LOCK);
    }

    private static String ownerOf(Path entry) {
        String name = String.valueOf(entry.getFileName());
        return name.substring(0, name.indexOf('.'));
    }
}
