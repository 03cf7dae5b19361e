package org.vireo.recovery.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Secret;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.recovery.format.BufferFacts;
import org.vireo.recovery.format.JournalEncoder;

/** One buffer's journal. The editor's thread calls the public methods, which only queue work for the {@link JournalWriter}. */
public final class Journal {
    /** A kill loses nothing that the system has. This is how soon a power cut loses nothing either. */
    private static final long SYNC_MILLIS = 1000;

    /** So many parts of the starting text go ahead of the first change. */
    private static final int LEADING_PARTS = 4;

    private final JournalWriter writer;
    private final Store store;
    private final int number;
    private final Start start;
    private final Consumer<EditorException> failed;
    private final AtomicBoolean syncDue = new AtomicBoolean();
    private volatile @Nullable Opened opened;
    private volatile @Nullable EditorException failure;
    private volatile boolean ended;
    private boolean dirty;

    /** What a journal begins with. The stamp is that of a file which holds the same text, or empty. */
    public record Start(
            String key,
            Text base,
            String stamp,
            BufferFacts facts,
            @Nullable Secret secret) {}

    private record Opened(Path path, FileChannel channel, OutputStream out, JournalEncoder encoder) {}

    private interface Step {
        void take(Opened file) throws IOException;
    }

    Journal(JournalWriter writer, Store store, int number, Start start, Consumer<EditorException> failed) {
        this.writer = writer;
        this.store = store;
        this.number = number;
        this.start = start;
        this.failed = failed;
    }

    public void change(Change change) {
        writer.submitWithoutHaste(() -> attempt(file -> file.encoder().change(change, () -> !ended)));
    }

    public void endStep() {
        writer.submit(() -> attempt(file -> file.encoder().endStep()));
    }

    public void facts(BufferFacts facts) {
        writer.submit(() -> attempt(file -> file.encoder().facts(facts)));
    }

    public void rename(String key) {
        writer.submit(() -> attempt(file -> opened = new Opened(
                Files.move(file.path(), store.journalPath(number, key), StandardCopyOption.ATOMIC_MOVE),
                file.channel(),
                file.out(),
                file.encoder())));
    }

    /** Waits until all of it is on the disk, and throws if it cannot be. */
    public void secure() {
        writer.await(() -> attempt(file -> {
            while (!ended && !file.encoder().hasWholeBase()) {
                file.encoder().continueBase();
            }
            file.out().flush();
            file.channel().force(false);
            if (!Files.exists(file.path())) {
                throw new IOException("it has been deleted");
            }
        }));
        EditorException trouble = failure;
        if (trouble != null) {
            throw trouble;
        }
    }

    /** Stops writing. What is still queued is dropped, so {@link #secure} one that is to be kept. */
    public void end(boolean delete) {
        ended = true;
        writer.submit(() -> {
            Opened file = opened;
            try {
                if (file != null) {
                    file.channel().close();
                    if (delete) {
                        Files.deleteIfExists(file.path());
                    }
                }
            } catch (IOException e) {
                // It will be found again, and weighed against the file then.
            }
        });
    }

    /** Like {@link #secure}, but tells rather than throws. */
    public boolean isSound() {
        try {
            secure();
            return true;
        } catch (EditorException e) {
            return false;
        }
    }

    public boolean hasFailed() {
        return failure != null;
    }

    public boolean hasWholeBase() {
        Opened file = opened;
        return file != null && file.encoder().hasWholeBase();
    }

    void begin() {
        writer.submit(() -> {
            try {
                if (!ended) {
                    Path path = store.journalPath(number, start.key());
                    FileChannel channel = Store.create(path);
                    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                    opened = new Opened(path, channel, out, new JournalEncoder(out, start.base(), start.secret()));
                }
            } catch (IOException e) {
                fail(e);
            }
            attempt(file -> {
                file.encoder().start(start.stamp());
                file.encoder().facts(start.facts());
                for (int part = 0; part < LEADING_PARTS; part++) {
                    file.encoder().continueBase();
                }
            });
        });
    }

    void continueBase() {
        attempt(file -> file.encoder().continueBase());
    }

    /** Hands what is written to the system, and returns whether the journal goes on. */
    boolean flush() {
        if (dirty) {
            attempt(file -> {
                file.out().flush();
                syncSoon(file.channel());
            });
            dirty = false;
        }
        return !ended && failure == null;
    }

    /** On a thread of its own: a slow disk must not hold up the next change. */
    private void syncSoon(FileChannel channel) {
        if (syncDue.compareAndSet(false, true)) {
            CompletableFuture.delayedExecutor(SYNC_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(() -> {
                        syncDue.set(false);
                        try {
                            channel.force(false);
                        } catch (IOException e) {
                            fail(e);
                        }
                    });
        }
    }

    /** After a failure nothing more is written, since a later change would be replayed at the wrong location. */
    private void attempt(Step step) {
        Opened file = opened;
        try {
            if (file != null && !ended && failure == null) {
                dirty = true;
                step.take(file);
            }
        } catch (IOException e) {
            fail(e);
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(new IOException(
                    e instanceof EditorException ? e.getMessage() : e.getClass().getSimpleName(), e));
        }
    }

    private synchronized void fail(IOException cause) {
        if (!ended && failure == null) {
            EditorException trouble = EditorException.of(
                    "Cannot keep a journal of " + start.facts().name(), cause);
            failure = trouble;
            failed.accept(trouble);
        }
    }
}
