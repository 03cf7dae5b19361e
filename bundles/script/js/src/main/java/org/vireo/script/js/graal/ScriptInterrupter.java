package org.vireo.script.js.graal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Quit;

/** Stops the running scripts, in a way that they cannot catch. */
final class ScriptInterrupter {
    private static final long PATIENCE_MILLIS = 300;

    private final GraalInternals internals;

    private volatile @Nullable RuntimeException reason;
    /** The thread that is in a script's code; null while the editor's own code runs. */
    private @Nullable Thread scriptThread;

    private boolean interrupted;

    /** Truffle lets this kind of throwable pass every {@code catch} and {@code finally} of a script. */
    @SuppressWarnings("removal")
    static final class Unwind extends ThreadDeath {
        private static final long serialVersionUID = 1;
    }

    ScriptInterrupter(GraalInternals internals) {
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
        internals.atNextStep(this::check);
        Thread thread = scriptThread;
        if (thread != null) {
            // Only this stops a regular expression. In the editor's code, it would close a file being read or written.
            interrupted = true;
            thread.interrupt();
            forceLater();
        }
    }

    private void forceLater() {
        CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(this::force);
    }

    /** A few built-in functions, such as a huge power of a BigInt, take no steps. Up to Java 19, they can be killed. */
    private synchronized void force() {
        Thread thread = scriptThread;
        if (reason != null && thread != null && (!isDeepInBuiltIn(thread) || tryToKill(thread))) {
            forceLater();
        }
    }

    /** Killing a thread that is loading a class would leave the class unusable. */
    private static boolean isDeepInBuiltIn(Thread thread) {
        String calls = Stream.of(thread.getStackTrace())
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .takeWhile(call -> !call.startsWith("org.vireo."))
                .collect(Collectors.joining(" "));
        return Stream.of("js.builtins.", "java.math.").anyMatch(calls::contains)
                && Stream.of("<clinit>", "loadClass", "MethodHandleNatives").noneMatch(calls::contains);
    }

    private static boolean tryToKill(Thread thread) {
        try {
            Thread.class.getMethod("stop").invoke(thread);
            return true;
        } catch (ReflectiveOperationException refused) {
            return false;
        }
    }

    void release() {
        reason = null;
    }

    void check() {
        if (reason != null) {
            // Again, for the promise jobs that GraalJS runs on its way out.
            internals.atNextStep(this::check);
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
        boolean before = scriptThread != null;
        scriptThread = toScript ? Thread.currentThread() : null;
        return before;
    }
}
