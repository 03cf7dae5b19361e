package org.vireo.script.js.graal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Quit;

/** Stops the scripts that are running on the editor's thread, in a way that they cannot catch. */
final class Brake {
    private final Internals internals;
    private final Thread thread = Thread.currentThread();
    private volatile @Nullable RuntimeException reason;
    private boolean inScript;
    private boolean interrupted;

    /** Truffle lets this kind of throwable pass every {@code catch} and {@code finally} of a script. */
    @SuppressWarnings("removal")
    static final class Unwind extends ThreadDeath {
        private static final long serialVersionUID = 1;
    }

    Brake(Internals internals) {
        this.internals = internals;
    }

    /** Why scripts must end: ^C, a quit, or a crash. Null if they need not. */
    @Nullable
    RuntimeException reason() {
        return reason;
    }

    /** Any thread may call this. */
    synchronized void apply(RuntimeException why) {
        if (reason == null || why instanceof Quit) {
            reason = why;
        }
        internals.atNextStep(thread, this::check);
        // Only this stops a regular expression. In the editor's own code, it would close any file being read or
        // written.
        if (inScript) {
            interrupted = true;
            thread.interrupt();
        }
    }

    void release() {
        reason = null;
    }

    void check() {
        if (reason != null) {
            // Again, for the promise jobs that GraalJS runs on its way out.
            internals.atNextStep(thread, this::check);
            throw new Unwind();
        }
    }

    <T extends @Nullable Object> T inScript(Supplier<T> work) {
        return run(true, work);
    }

    <T extends @Nullable Object> T inEditor(Supplier<T> work) {
        return run(false, work);
    }

    private <T extends @Nullable Object> T run(boolean script, Supplier<T> work) {
        boolean before = cross(script);
        T result;
        try {
            check();
            result = work.get();
        } finally {
            cross(before);
        }
        check();
        return result;
    }

    private synchronized boolean cross(boolean toScript) {
        if (interrupted) {
            interrupted = false;
            Thread.interrupted();
        }
        boolean before = inScript;
        inScript = toScript;
        return before;
    }
}
