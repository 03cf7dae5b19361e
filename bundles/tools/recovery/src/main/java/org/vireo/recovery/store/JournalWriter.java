package org.vireo.recovery.store;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.vireo.api.core.EditorException;

/** The thread that does all of one editor's journal writing, in the order asked for. It sleeps when there is none. */
public final class JournalWriter {
    /** However busy it is, what it has taken reaches the system this soon. */
    private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /** For a second after any work it only naps, so that a change need not wake it while its echo is being drawn. */
    private static final long NAP_NANOS = TimeUnit.MILLISECONDS.toNanos(25);

    private static final int NAPS = 40;

    private final Store store;
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Thread thread = new Thread(this::work, "vireo-journal");
    private volatile boolean napping;
    private final Set<Journal> open = new LinkedHashSet<>();
    private boolean started;
    private boolean stopped;
    private int journals;

    public JournalWriter(Store store) {
        this.store = store;
    }

    /** {@code failed} hears, on the writer's thread, why the journal can be kept no longer. */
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
        wake();
    }

    /** The task runs with the next one that is submitted, or else after a nap. */
    void submitWithoutHaste(Runnable task) {
        tasks.add(task);
        if (!napping) {
            wake();
        }
    }

    private void wake() {
        if (!started) {
            started = true;
            thread.setDaemon(true);
            thread.start();
        }
        LockSupport.unpark(thread);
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
        for (int naps = 0; tasks.isEmpty(); naps = Math.min(NAPS, naps + 1)) {
            napping = naps < NAPS;
            if (napping) {
                LockSupport.parkNanos(NAP_NANOS);
            } else if (tasks.isEmpty()) {
                LockSupport.park();
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        }
        return tasks.remove();
    }
}
