package org.vireo.workbench.windows;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Watchdog;
import org.vireo.api.option.Options;

/**
 * The thread on which display modes run. The editor's thread waits for it, so the editor's state still has one user at
 * a time. Java cannot be relied on to stop a thread, so one that is stuck is left behind and another takes its place.
 */
final class LayoutThread implements Watchdog {

    private static final long POLL_MILLIS = 20;
    private static final long MILLIS_AFTER_INTERRUPT = 1000;

    /** How long work has to unwind, once it has been told to stop. */
    private static final long MILLIS_TO_STOP = 500;

    private final Editor editor;
    private final Cancellation cancellation;
    private volatile @Nullable WorkerThread worker;

    /** Whether a ^C is being kept from the mode. It is requested again afterwards. */
    private boolean interrupted;

    LayoutThread(Editor editor) {
        this.editor = editor;
        cancellation = editor.cancellation();
        editor.onClose(this::retire);
    }

    @Override
    public <T> T run(DisplayMode mode, Supplier<T> work) {
        if (isInService()) {
            return work.get();
        }
        interrupted = cancellation.isRequested();
        try {
            return attempt(mode, work);
        } catch (Cancelled perhapsByAStrayKey) {
            interrupted = true;
            return attempt(mode, work);
        } finally {
            if (interrupted) {
                cancellation.request();
            }
        }
    }

    /** Whether the calling thread is this one, and has not been given up on. */
    boolean isInService() {
        WorkerThread serving = worker;
        return serving != null && Thread.currentThread().equals(serving.thread());
    }

    private <T> T attempt(DisplayMode mode, Supplier<T> work) {
        if (interrupted) {
            cancellation.clear();
        }
        long budget = editor.get(Options.class).global().number("displaytime");
        WorkerThread.Task<T> result = errands().start(work);
        long left = interrupted ? Math.min(budget, MILLIS_AFTER_INTERRUPT) : budget;
        // Polls are counted, not the clock, so that the time that a process spends stopped is not held against a mode.
        while (!result.endsWithin(POLL_MILLIS)) {
            left -= POLL_MILLIS;
            cancellation.atomically(cancellation::checkIfSlow);
            if (cancellation.isRequested() && !interrupted) {
                interrupted = true;
                left = Math.min(left, MILLIS_AFTER_INTERRUPT);
            }
            if (left <= 0) {
                stop(result);
                throw new EditorException(mode.name()
                        + (interrupted ? " was interrupted" : " took more than " + budget + " ms (displaytime)"));
            }
        }
        return outcome(mode, result);
    }

    private <T> T outcome(DisplayMode mode, WorkerThread.Task<T> result) {
        Throwable failure = result.failure();
        if (failure != null && cancellation.isRequested()) {
            throw new Cancelled();
        }
        if (failure != null) {
            editor.guard(mode, () -> {
                if (failure instanceof OutOfMemoryError || failure instanceof StackOverflowError) {
                    throw (Error) failure;
                }
                throw failure instanceof RuntimeException crash ? crash : new IllegalStateException(failure);
            });
        }
        return result.value();
    }

    /** Scripts and well-made loops obey the cancellation, and sleepers the interruption. */
    private void stop(WorkerThread.Task<?> result) {
        Thread stuck = errands().thread();
        cancellation.request();
        retire();
        if (!result.endsWithin(MILLIS_TO_STOP)) {
            tryToKill(stuck);
        }
        cancellation.clear();
    }

    /** Up to Java 19 this frees a processor. Later ones refuse, and the thread spins on until the editor ends. */
    private static boolean tryToKill(Thread stuck) {
        try {
            Thread.class.getMethod("stop").invoke(stuck);
            return true;
        } catch (ReflectiveOperationException refused) {
            return false;
        }
    }

    private void retire() {
        WorkerThread serving = worker;
        worker = null;
        if (serving != null) {
            serving.retire();
        }
    }

    private WorkerThread errands() {
        WorkerThread serving = worker;
        if (serving == null) {
            serving = new WorkerThread();
            worker = serving;
        }
        return serving;
    }
}
