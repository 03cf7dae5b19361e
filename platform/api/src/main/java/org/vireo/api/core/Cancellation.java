package org.vireo.api.core;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The user's ^C. Any thread may request it, and every long loop checks it. */
public final class Cancellation {
    private static final long POLL_MILLIS = 50;

    private final Progress progress = new Progress();

    /** Each thread has hooks of its own, since every match of a parallel search adds and removes one. */
    private final Map<Thread, Hooks> hooksByThread = new WeakHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // Each editor needs its own.
    private final ThreadLocal<Hooks> hooks = new ThreadLocal<>();

    private volatile boolean requested;
    private boolean postponed;

    private record Hook(Runnable stop, @Nullable Hook outer) {}

    private static final class Hooks {
        volatile @Nullable Hook innermost;
    }

    public void request() {
        requested = true;
        List<Hooks> all;
        synchronized (hooksByThread) {
            all = List.copyOf(hooksByThread.values());
        }
        for (Hooks ofThread : all) {
            for (Hook hook = ofThread.innermost; hook != null; hook = hook.outer()) {
                hook.stop().run();
            }
        }
    }

    public boolean isRequested() {
        return requested;
    }

    public void clear() {
        requested = false;
        progress.restart();
    }

    public Progress progress() {
        return progress;
    }

    /** Throws {@link Cancelled} if the user has asked to stop. */
    public void check() {
        if (requested) {
            throw new Cancelled();
        }
        progress.tick();
    }

    /** Checks, and says how far the work has come. */
    public void check(long done, long total) {
        progress.advance(done, total);
        check();
    }

    /**
     * A check for work that is seldom slow, and that any thread may do for any reason, such as counting lines. It
     * throws only on the editor's thread, and only once progress is showing.
     */
    public void checkIfSlow() {
        if (progress.tick() && requested && !postponed) {
            throw new Cancelled();
        }
    }

    /** Runs work on the editor's thread that {@link #checkIfSlow} must not leave half done. */
    public void atomically(Runnable work) {
        boolean outer = postponed;
        postponed = true;
        try {
            work.run();
        } finally {
            postponed = outer;
        }
    }

    /** Runs work that cannot check for itself; a request meanwhile runs {@code stop} on the requesting thread. */
    public <T> T during(Runnable stop, Supplier<T> work) {
        Hooks own = ownHooks();
        Hook outer = own.innermost;
        own.innermost = new Hook(stop, outer);
        try {
            if (requested) {
                stop.run();
            }
            return work.get();
        } finally {
            own.innermost = outer;
        }
    }

    /**
     * Runs work that can neither check nor be stopped on a thread of its own, and waits for it as {@link #checkIfSlow}
     * allows. After a ^C the work goes on unheeded, so it must not touch the editor's state.
     */
    public <T> T aside(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread worker = new Thread(task, "vireo-aside");
        worker.setDaemon(true);
        worker.start();
        return await(task);
    }

    /** Waits for another thread's result as {@link #checkIfSlow} allows. What that thread threw is thrown here. */
    public <T> T await(Future<T> task) {
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillWorking) {
                checkIfSlow();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Cancelled();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }

    private Hooks ownHooks() {
        Hooks own = hooks.get();
        if (own == null) {
            own = new Hooks();
            hooks.set(own);
            synchronized (hooksByThread) {
                hooksByThread.put(Thread.currentThread(), own);
            }
        }
        return own;
    }
}
