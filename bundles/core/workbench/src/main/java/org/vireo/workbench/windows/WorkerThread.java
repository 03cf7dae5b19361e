package org.vireo.workbench.windows;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Quit;

/**
 * A thread that does one piece of work at a time for another, which waits. It is plain, since every key passes here.
 */
final class WorkerThread {
    /** Parsers of nested markup recurse. */
    private static final long STACK_BYTES = 32L << 20;

    private final Thread thread = new Thread(null, this::serve, "vireo-layout", STACK_BYTES);
    private volatile @Nullable Task<?> next;
    private volatile boolean retired;

    /** Work, and how it ended. */
    static final class Task<T> {
        private final Thread waiter = Thread.currentThread();
        private final Supplier<T> work;
        private @Nullable T value;
        private @Nullable Throwable failure;
        private volatile boolean ended;

        private Task(Supplier<T> work) {
            this.work = work;
        }

        boolean endsWithin(long millis) {
            long deadline = System.nanoTime() + millis * 1_000_000;
            for (long left = millis * 1_000_000; !ended && left > 0; left = deadline - System.nanoTime()) {
                LockSupport.parkNanos(left);
                if (Thread.interrupted()) {
                    throw new Quit(1, "its thread was interrupted");
                }
            }
            return ended;
        }

        @Nullable
        Throwable failure() {
            return failure;
        }

        @SuppressWarnings("NullAway") // It is null only if the work gave null.
        T value() {
            return value;
        }

        private void run() {
            try {
                value = work.get();
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
            ended = true;
            LockSupport.unpark(waiter);
        }
    }

    WorkerThread() {
        thread.setDaemon(true);
        thread.start();
    }

    Thread thread() {
        return thread;
    }

    /** The one before must have ended. */
    <T> Task<T> start(Supplier<T> work) {
        Task<T> task = new Task<>(work);
        next = task;
        LockSupport.unpark(thread);
        return task;
    }

    /** Interrupts the thread, which ends as soon as its work does. */
    void retire() {
        retired = true;
        thread.interrupt();
    }

    private void serve() {
        while (!retired) {
            Task<?> task = next;
            if (task == null) {
                LockSupport.park();
                // A mode may have left it interrupted, and then it would never rest.
                Thread.interrupted();
            } else {
                next = null;
                task.run();
            }
        }
    }
}
