package org.vireo.windows;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Quit;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Watchdog;
import org.vireo.api.option.Options;

/**
 * The thread on which display modes run. The editor's thread waits for it, so the editor's state still has one user at
 * a time. Java cannot be relied on to stop a thread, so one that is stuck is left behind and another takes its place.
 */
final class LayoutThread implements Watchdog {
    /** Parsers of nested markup recurse. */
    private static final long STACK_BYTES = 32L << 20;

    private static final long POLL_MILLIS = 20;
    private static final long MILLIS_AFTER_INTERRUPT = 1000;

    /** How long work has to unwind, once it has been told to stop. */
    private static final long MILLIS_TO_STOP = 500;

    private final Editor editor;
    private final Cancellation cancellation;
    private @Nullable ExecutorService executor;
    private volatile @Nullable Thread thread;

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
        return Thread.currentThread().equals(thread);
    }

    private <T> T attempt(DisplayMode mode, Supplier<T> work) {
        if (interrupted) {
            cancellation.clear();
        }
        long budget = editor.get(Options.class).global().number("displaytime");
        CompletableFuture<T> result = new CompletableFuture<>();
        executor().execute(() -> {
            try {
                result.complete(work.get());
            } catch (RuntimeException | Error failure) {
                result.completeExceptionally(failure);
            }
        });

        long left = interrupted ? Math.min(budget, MILLIS_AFTER_INTERRUPT) : budget;
        // Polls are counted, not the clock, so that the time that a process spends stopped is not held against a mode.
        while (!endsWithin(result, POLL_MILLIS)) {
            left -= POLL_MILLIS;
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

    private <T> T outcome(DisplayMode mode, CompletableFuture<T> result) {
        Throwable failure = result.handle((value, thrown) -> thrown).join();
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
        return result.join();
    }

    /** Scripts and well-made loops obey the cancellation, and sleepers the interruption. */
    private void stop(CompletableFuture<?> result) {
        Thread stuck = requireNonNull(thread);
        cancellation.request();
        retire();
        if (!endsWithin(result, MILLIS_TO_STOP)) {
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
        if (executor != null) {
            executor.shutdownNow();
        }
        executor = null;
        thread = null;
    }

    private ExecutorService executor() {
        if (executor == null) {
            executor = Executors.newSingleThreadExecutor(work -> {
                Thread made = new Thread(null, work, "vireo-layout", STACK_BYTES);
                made.setDaemon(true);
                thread = made;
                return made;
            });
        }
        return executor;
    }

    private static boolean endsWithin(CompletableFuture<?> result, long millis) {
        try {
            result.get(millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return result.isDone();
        } catch (InterruptedException e) {
            throw new Quit(1, "its thread was interrupted");
        }
    }
}
