package org.vireo.buffers.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Text;

/** The real disk, on which a long write shows its progress and obeys ^C. That is one more way for it to fail. */
public record WatchedDisk(Cancellation cancellation) implements Disk {
    private static final long STRIDE = 4 << 20;

    @Override
    public void write(FileChannel channel, Text bytes) throws IOException {
        for (long at = 0; at < bytes.length(); at += STRIDE) {
            if (at > 0) {
                cancellation.check(at, bytes.length());
            }
            REAL.write(channel, bytes.slice(at, Math.min(bytes.length(), at + STRIDE)));
        }
    }
}
