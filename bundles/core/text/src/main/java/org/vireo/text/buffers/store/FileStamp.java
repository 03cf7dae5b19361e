package org.vireo.text.buffers.store;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Enough about a file to notice that it has changed, or that another has taken its place. */
public record FileStamp(
        long size, long modifiedNanos, @Nullable Object identity, long checksum) {
    public static final FileStamp MISSING = new FileStamp(-1, 0, null, 0);

    /** Only the bytes tell of {@code cp -p} over a file. Up to this size, reading them takes no time to speak of. */
    private static final int MOST_SUMMED_BYTES = 1 << 20;

    /** Written out, since linking the method that a record is given would add tens of milliseconds to a short run. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileStamp stamp
                && size == stamp.size
                && modifiedNanos == stamp.modifiedNanos
                && checksum == stamp.checksum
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
                    attributes.size(),
                    attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS),
                    attributes.fileKey(),
                    attributes.isRegularFile() && attributes.size() > 0 && attributes.size() <= MOST_SUMMED_BYTES
                            ? checksumOf(file, (int) attributes.size())
                            : 0);
        } catch (IOException e) {
            return MISSING;
        }
    }

    private static long checksumOf(Path file, int size) {
        try (InputStream in = new FileInputStream(file.toFile())) {
            CRC32 sum = new CRC32();
            sum.update(in.readNBytes(size));
            return sum.getValue();
        } catch (IOException unreadable) {
            return 0;
        }
    }
}
