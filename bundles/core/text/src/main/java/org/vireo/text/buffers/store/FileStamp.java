package org.vireo.text.buffers.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Enough about a file to notice that it has changed, or that another has taken its place. */
public record FileStamp(
        long size, long modifiedNanos, @Nullable Object identity) {
    public static final FileStamp MISSING = new FileStamp(-1, 0, null);

    /** Written out, since linking the method that a record is given would add tens of milliseconds to a short run. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileStamp stamp
                && size == stamp.size
                && modifiedNanos == stamp.modifiedNanos
                && Objects.equals(identity, stamp.identity);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(size ^ modifiedNanos);
    }

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(
                    attributes.size(), attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS), attributes.fileKey());
        } catch (IOException e) {
            return MISSING;
        }
    }
}
