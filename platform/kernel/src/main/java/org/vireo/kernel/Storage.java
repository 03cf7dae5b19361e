package org.vireo.kernel;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.vireo.api.core.EditorException;

/** The scratch folder that Felix needs. Each framework has its own, so any number can run at once. */
record Storage(Path folder) {
    /** Makes a folder in the cache, or among the temporary files if the cache cannot be written. */
    static Storage claim(Path cacheFolder) {
        String name = ProcessHandle.current().pid() + "-" + System.nanoTime();
        try {
            Path parent = Files.createDirectories(cacheFolder.resolve("frameworks"));
            sweep(parent.toFile());
            return new Storage(Files.createDirectory(parent.resolve(name)));
        } catch (IOException unwritableCache) {
            try {
                return new Storage(Files.createTempDirectory("vireo-"));
            } catch (IOException e) {
                throw new BootException(
                        EditorException.of("cannot write to " + cacheFolder + " or the temporary folder", e)
                                .getMessage());
            }
        }
    }

    void delete() {
        delete(folder.toFile());
    }

    /** Removes what killed processes left. A day's grace spares those of other machines that share the folder. */
    private static void sweep(File parent) {
        long yesterday = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(1);
        for (File folder : children(parent)) {
            if (folder.lastModified() < yesterday && !isOwnerAlive(folder.getName())) {
                delete(folder);
            }
        }
    }

    private static boolean isOwnerAlive(String name) {
        return !name.matches("\\d{1,18}-.*")
                || ProcessHandle.of(Long.parseLong(name.substring(0, name.indexOf('-'))))
                        .isPresent();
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
