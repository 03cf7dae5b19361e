package org.vireo.recovery.store;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.vireo.api.core.EditorException;

/** The thread that does all of one editor's journal writing, in the order asked for. It sleeps when there is none. */
public final class Scribe {
    /** However busy it is, what it has taken reaches the system this soon. */
    private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final Store store;
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private final Set<Journal> open = new LinkedHashSet<>();
    private boolean started;
    private boolean stopped;
    private int journals;

    public Scribe(Store store) {
        this.store = store;
    }

    /** {@code failed} hears, on the scribe's thread, why the journal can be kept no longer. */
    public Journal begin(Journal.Start start, Consumer<EditorException> failed) {
        Journal journal = new Journal(this, store, ++journals, start, failed);
        submit(() -> open.add(journal));
        journal.begin();
        return journal;
    }

    public void markOpen(String key, boolean isOpen) {
        submit(() -> {
            try {
                store.markOpen(key, isOpen);
            } catch (IOException e) {
                // Only a warning is lost. The user hears of the folder when a journal needs it.
            }
        });
    }

    /** Finishes what was asked for, and gives up the store. */
    public void close() {
        if (started) {
            await(() -> {
                stopped = true;
                try {
                    store.close();
                } catch (IOException e) {
                    // The lock ends with the process anyway.
                }
            });
        }
    }

    void submit(Runnable task) {
        tasks.add(task);
        if (!started) {
            started = true;
            Thread thread = new Thread(this::work, "vireo-journal");
            thread.setDaemon(true);
            thread.start();
        }
    }

    void await(Runnable task) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        submit(() -> {
            try {
                task.run();
            } finally {
                done.complete(true);
            }
        });
        done.join();
    }

    private void work() {
        long flushed = System.nanoTime();
        while (!stopped) {
            try {
                Runnable task = tasks.poll();
                if (task == null || System.nanoTime() - flushed > FLUSH_NANOS) {
                    open.removeIf(journal -> !journal.flush());
                    flushed = System.nanoTime();
                }
                task = task == null ? whenIdle() : task;
                task.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            } catch (OutOfMemoryError passing) {
                // Each journal sees to its own soundness. The thread must live, for the editor waits on it.
            }
        }
    }

    private Runnable whenIdle() throws InterruptedException {
        for (Journal journal : open) {
            if (!journal.hasWholeBase()) {
                return journal::continueBase;
            }
        }
        return tasks.take();
    }
}
