package org.vireo.text.buffers.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.text.Text;

/** The real disk, on which a long write shows its progress and obeys ^C. That is one more way for it to fail. */
public record WatchedDisk(Cancellation cancellation) implements Disk {
    private static final long STRIDE = 4 << 20;

    /** Nothing can stop a sync, so a long write never lets more than this wait for one. */
    private static final long MOST_UNSYNCED = 256 << 20;

    private static final long POLL_MILLIS = 50;

    private interface Step {
        void run() throws IOException;
    }

    @Override
    public void write(FileChannel channel, Text bytes) throws IOException {
        for (long at = 0; at < bytes.length(); at += STRIDE) {
            if (at > 0) {
                cancellation.check(at, bytes.length());
            }
            if (at > 0 && at % MOST_UNSYNCED == 0) {
                watch(() -> syncIfFile(channel), false);
            }
            REAL.write(channel, bytes.slice(at, Math.min(bytes.length(), at + STRIDE)));
        }
    }

    @Override
    public void sync(FileChannel channel) throws IOException {
        run(channel.size(), () -> REAL.sync(channel), false);
    }

    @Override
    public void copyWithAttributes(Path from, Path to) throws IOException {
        run(Files.size(from), () -> Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES, interruptible()), true);
    }

    /** Freeing the blocks of a huge file takes seconds. */
    @Override
    public void rename(Path from, Path to) throws IOException {
        run(to.toFile().length(), () -> REAL.rename(from, to), false);
    }

    @Override
    public void truncate(FileChannel channel, long length) throws IOException {
        run(channel.size() - length, () -> REAL.truncate(channel, length), false);
    }

    /** A pipe or a device has no size, and cannot be synced. */
    private static void syncIfFile(FileChannel channel) throws IOException {
        if (channel.size() > 0) {
            channel.force(false);
        }
    }

    /** The option that lets a copy be stopped is unofficial, so it is found by its name. */
    private static CopyOption interruptible() {
        try {
            return (CopyOption)
                    Class.forName("com.sun.nio.file.ExtendedCopyOption", true, ClassLoader.getPlatformClassLoader())
                            .getField("INTERRUPTIBLE")
                            .get(null);
        } catch (ReflectiveOperationException absent) {
            return StandardCopyOption.COPY_ATTRIBUTES;
        }
    }

    private void run(long bytes, Step step, boolean stoppable) throws IOException {
        if (bytes > MOST_UNSYNCED) {
            watch(step, stoppable);
        } else {
            step.run();
        }
    }

    /** Runs a step on another thread, so that this one can show progress. It returns only once the step has ended. */
    private void watch(Step step, boolean stoppable) throws IOException {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            step.run();
            return true;
        });
        Thread worker = new Thread(task, "vireo-disk");
        worker.start();
        try {
            for (worker.join(POLL_MILLIS); worker.isAlive(); worker.join(POLL_MILLIS)) {
                cancellation.atomically(cancellation::checkIfSlow);
                if (stoppable && cancellation.isRequested()) {
                    worker.interrupt();
                }
            }
            if (stoppable) {
                cancellation.check();
            }
            task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        }
    }
}
