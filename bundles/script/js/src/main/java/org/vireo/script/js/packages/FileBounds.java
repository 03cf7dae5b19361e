package org.vireo.script.js.packages;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Whether a file lies in a folder, wherever its links lead. */
public final class FileBounds {
    private FileBounds() {}

    /** The folder must be given by its real path. The file need not exist. */
    public static boolean isWithin(Path folder, Path file) {
        return realPath(file).filter(real -> real.startsWith(folder)).isPresent();
    }

    /** Where a file is, or would be made. Empty if a link on the way leads nowhere. */
    public static Optional<Path> realPath(Path file) {
        Path existing = file;
        while (existing != null && !Files.exists(existing, NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        try {
            return existing == null
                    ? Optional.empty()
                    : Optional.of(existing.toRealPath()
                            .resolve(existing.relativize(file))
                            .normalize());
        } catch (IOException dangling) {
            return Optional.empty();
        }
    }
}
