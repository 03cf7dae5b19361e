package org.vireo.editor.startup;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.ui.Screen;

/**
 * Frees the editor's thread from an installed bundle's code that does not obey ^C. The thread is interrupted, then
 * stopped, and both only while it is in that code, so that none of the editor's own work is left half done.
 */
final class StuckBundles {
    private static final long LOOK_MILLIS = 5;

    /** How long after ^C the thread is interrupted, then stopped, and then given up on. */
    private static final long INTERRUPT_MILLIS = 200;

    private static final long STOP_MILLIS = 1000;
    private static final long HOPELESS_MILLIS = 2000;

    private final Editor editor;
    private final Thread thread;
    private final Bundles bundles;
    private final AtomicLong presses = new AtomicLong();
    private final AtomicBoolean watching = new AtomicBoolean();

    /** By class name, for one rescue. Felix is not asked twice: a thread that is held may have one of its locks. */
    private final Map<String, Optional<String>> owners = new ConcurrentHashMap<>();

    /** Whether the thread has been interrupted or stopped, and the editor has yet to hear of that. */
    private volatile boolean rescued;

    StuckBundles(Editor editor, Thread thread, Bundles bundles) {
        this.editor = editor;
        this.thread = thread;
        this.bundles = bundles;
    }

    /**
     * Runs the editor's whole session.
     *
     * @param giveUp ends the editor from another thread, for a reason
     */
    void watch(Runnable session, Consumer<String> giveUp) {
        editor.cancellation().during(() -> pressed(giveUp), () -> {
            session.run();
            return true;
        });
    }

    /** Called where the editor's thread comes out of an extension. After a rescue, that is what the user is told of. */
    void requireNoRescue() {
        if (rescued && Thread.currentThread().equals(thread)) {
            synchronized (this) {
                rescued = false;
                Thread.interrupted();
            }
            throw new Cancelled();
        }
    }

    private void pressed(Consumer<String> giveUp) {
        presses.incrementAndGet();
        if (watching.compareAndSet(false, true)) {
            Thread watcher = new Thread(
                    () -> {
                        try {
                            rescue(giveUp);
                        } finally {
                            watching.set(false);
                        }
                    },
                    "vireo-rescue");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    private void rescue(Consumer<String> giveUp) {
        long started = System.nanoTime();
        long warnedAt = Long.MAX_VALUE;
        owners.clear();
        pause(INTERRUPT_MILLIS);
        while (editor.cancellation().isRequested() && isInInstalledCode(thread.getStackTrace())) {
            long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
            Optional<String> culprit = free(waited >= STOP_MILLIS);
            if (culprit.isPresent() && presses.get() > warnedAt) {
                giveUp.accept(culprit.get() + " would not stop");
                return;
            }
            if (culprit.isPresent() && waited >= HOPELESS_MILLIS && warnedAt == Long.MAX_VALUE) {
                warnedAt = presses.get();
                editor.get(Screen.class).alert(culprit.get() + " does not stop; ^C again keeps your text and leaves");
            }
            pause(LOOK_MILLIS);
        }
    }

    /** Where Java can, the thread is held still meanwhile, so that it is stopped just where it was seen. */
    private synchronized Optional<String> free(boolean stopping) {
        boolean held = stopping && culpritIn(thread.getStackTrace()).isPresent() && tell("suspend");
        try {
            Optional<String> culprit = culpritIn(thread.getStackTrace());
            if (culprit.isPresent() && (held || !rescued)) {
                rescued = true;
                if (!held || !tell("stop")) {
                    thread.interrupt();
                }
            }
            return culprit;
        } finally {
            if (held) {
                tell("resume");
            }
        }
    }

    /** By reflection: Java 20 refuses these methods, and later ones lack them. */
    private boolean tell(String method) {
        try {
            Thread.class.getMethod(method).invoke(thread);
            return true;
        } catch (ReflectiveOperationException refused) {
            return false;
        }
    }

    /** The installed bundle whose code is running, if it is not the product's. Libraries count as their callers. */
    private Optional<String> culpritIn(StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            Optional<String> owner = ownerOf(frame);
            if (owner.isPresent() || frame.getClassName().startsWith("org.vireo.")) {
                return owner;
            }
        }
        return Optional.empty();
    }

    private boolean isInInstalledCode(StackTraceElement[] frames) {
        return Stream.of(frames).anyMatch(frame -> ownerOf(frame).isPresent());
    }

    private Optional<String> ownerOf(StackTraceElement frame) {
        return frame.getModuleName() == null
                ? owners.computeIfAbsent(frame.getClassName(), bundles::installedOwnerOf)
                : Optional.empty();
    }

    private static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
