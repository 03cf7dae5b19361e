package org.vireo.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.PathSyntax;

/** The scratch folder that Felix needs. Each process has its own, so any number can run at once. */
final class Storage {
    /** Felix rewrites a file for each bundle, which a disk's file system makes slow. */
    private static final Path IN_MEMORY = Path.of("/dev/shm");

    private static final String PREFIX = "vireo-";

    private final Path cacheFolder;
    private volatile @Nullable Path folder;

    Storage(Path cacheFolder) {
        this.cacheFolder = cacheFolder;
    }

    /** Makes a folder in memory, else in the cache, else among the temporary files. */
    Path claim() {
        String name = PREFIX + ProcessHandle.current().pid() + "-" + System.nanoTime();
        FileAttribute<?>[] own = PathSyntax.NATIVE.permissions("rwx------");
        IOException failure = new IOException("there is no folder");
        for (Path parent :
                List.of(IN_MEMORY, cacheFolder.resolve("frameworks"), Path.of(System.getProperty("java.io.tmpdir")))) {
            try {
                if (!parent.equals(IN_MEMORY)) {
                    Host.makePrivateFolder(parent);
                }
                Path made = Files.createDirectory(parent.resolve(name), own);
                folder = made;
                return made;
            } catch (IOException e) {
                failure = e;
            }
        }
        throw EditorException.of("Cannot write to " + cacheFolder + " or the temporary folder", failure);
    }

    void release() {
        Path claimed = folder;
        if (claimed != null) {
            sweep(claimed);
            delete(claimed.toFile());
        }
    }

    /** Removes what killed processes left beside it. An hour's grace spares those of other machines or containers. */
    private static void sweep(Path folder) {
        long lately = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
        for (File other : children(folder.toFile().getParentFile())) {
            if (other.getName().startsWith(PREFIX) && other.lastModified() < lately && isAbandoned(other, folder)) {
                delete(other);
            }
        }
    }

    /** Only the user's own folders count: another's could have links in it that lead anywhere. */
    private static boolean isAbandoned(File other, Path folder) {
        String[] parts = other.getName().split("-", -1);
        try {
            return parts.length == 3
                    && ProcessHandle.of(Long.parseLong(parts[1])).isEmpty()
                    && Files.getOwner(other.toPath(), LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(folder));
        } catch (IOException | NumberFormatException notOurs) {
            return false;
        }
    }

    private static void delete(File file) {
        if (!file.delete()) {
            for (File child : children(file)) {
                delete(child);
            }
            file.delete();
        }
    }

    private static File[] children(File folder) {
        File[] children = folder.listFiles();
        return children == null ? new File[0] : children;
    }
}
