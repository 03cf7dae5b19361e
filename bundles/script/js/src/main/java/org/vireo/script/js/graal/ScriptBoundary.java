package org.vireo.script.js.graal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Screen;

/** The one way from the editor into a context, and from it back. Trust, ^C, time and errors are dealt with here. */
final class ScriptBoundary {
    private static final long POLL_MILLIS = 50;

    /** Frames that must still fit on the stack before a script may change the editor. */
    private static final int SPARE_FRAMES = 2000;

    private final Shared shared;
    private final Editor editor;
    private final Sandbox sandbox;
    private final Failures failures;
    private final ScriptInterrupter interrupter;
    private final PendingWork pending = new PendingWork();
    private @Nullable Run current;
    private int depth;
    private long entries;
    private boolean inside;
    private boolean outOfMemory;
    private boolean closed;

    /** @param plugin whose context it is; null for the one that the user's scripts share */
    ScriptBoundary(Shared shared, @Nullable Script plugin) {
        this.shared = shared;
        editor = shared.editor();
        sandbox = new Sandbox(shared.engine());
        failures = new Failures(editor, sandbox, plugin);
        interrupter = new ScriptInterrupter(sandbox.internals());
    }

    Editor editor() {
        return editor;
    }

    Shared shared() {
        return shared;
    }

    Sandbox sandbox() {
        return sandbox;
    }

    Failures failures() {
        return failures;
    }

    PendingWork pending() {
        return pending;
    }

    /** The innermost entry. There is one whenever JavaScript is running. */
    Run run() {
        return requireNonNull(current);
    }

    Script script() {
        return run().script;
    }

    boolean isEntered() {
        return depth > 0;
    }

    /** A run that the one in progress, if there is one, has caused. */
    Run newRun(Script script, Run.Purpose purpose, Supplier<String> description) {
        return new Run(script, purpose, current, description);
    }

    void requireTrust() {
        editor.get(Trust.class).require(Risk.CONTAINED, "JavaScript");
    }

    /** Runs work that calls JavaScript, acting for the run's script. */
    <T> T enter(Run run, Supplier<T> work) {
        requireTrust();
        if (closed || !run.script.scope().isOpen()) {
            throw new EditorException(run.script.name() + " is no longer loaded");
        }
        Run outer = current;
        if (depth == 0) {
            interrupter.release();
        }
        sandbox.context().enter();
        boolean wasInside = inside;
        inside = true;
        depth++;
        entries++;
        current = run;
        Subscription watch = shared.timeLimit().watch(run, interrupter);
        try {
            return run.script
                    .scope()
                    .act(() -> editor.cancellation()
                            .during(() -> interrupter.apply(new Cancelled()), () -> perform(run, work)));
        } catch (TimeLimit.Expired expired) {
            throw shared.timeLimit().overrunOf(expired.run);
        } finally {
            watch.close();
            current = outer;
            inside = wasInside;
            leave(run);
        }
    }

    /** The value itself or, if it is a promise, what that comes to. Keys wait meanwhile. */
    Value await(Value value) {
        if (!sandbox.isPromise(value)) {
            return value;
        }
        List<Value> result = new ArrayList<>();
        List<Value> reason = new ArrayList<>();
        sandbox.whenSettled(value, result::add, reason::add);
        sandbox.internals().runPromiseJobs();
        waitWhile(() -> result.isEmpty() && reason.isEmpty() && !pending.isEmpty());
        if (!reason.isEmpty()) {
            throw failures.ofRejection(reason.get(0), script().name());
        }
        if (result.isEmpty()) {
            throw new EditorException(script().name()
                    + (script().scope().isOpen()
                            ? ": it awaits a promise that nothing can settle"
                            : " is no longer loaded"));
        }
        return result.get(0);
    }

    /** Serves a call that changes nothing. What the editor refuses becomes an Error that the script can catch. */
    @Nullable
    Object serve(Supplier<@Nullable Object> call) {
        try {
            return inEditor(call);
        } catch (PolyglotException thrownByScript) {
            throw thrownByScript;
        } catch (RuntimeException e) {
            if (e instanceof EditorException refusal && !(e instanceof Cancelled) && interrupter.reason() == null) {
                throw sandbox.error(refusal.getMessage()).throwException();
            }
            interrupter.apply(e);
            throw new ScriptInterrupter.Unwind();
        }
    }

    /** Within {@link #serve}: does something that may alter text or windows, if a script may just now. */
    <T extends @Nullable Object> T act(String what, Supplier<T> change) {
        if (!shared.changing().isEmpty()) {
            throw refusalWhileChanging(what);
        }
        return add(what, change);
    }

    /** Like {@link #act}, for what is safe even in the midst of a change. */
    <T extends @Nullable Object> T add(String what, Supplier<T> change) {
        if (run().purpose.draws()) {
            throw new EditorException((run().purpose == Run.Purpose.LAYOUT ? "A display mode" : "Code that draws")
                    + " cannot use " + what);
        }
        // Runaway recursion must overflow here, rather than half way through a change.
        try {
            probeStack(SPARE_FRAMES);
        } catch (StackOverflowError e) {
            throw new EditorException("Calls are nested too deeply");
        }
        return outsideContext(change);
    }

    static EditorException refusalWhileChanging(String what) {
        return new EditorException("onChange cannot use " + what + " in the midst of a change: use setTimeout");
    }

    /** The work may lay out a window. Display modes run on another thread, and a context takes one at a time. */
    <T extends @Nullable Object> T outsideContext(Supplier<T> work) {
        // Out there, reading a script's object can run a getter, and GraalJS then enters and leaves by itself.
        if (!inside) {
            return work.get();
        }
        inside = false;
        sandbox.context().leave();
        try {
            return work.get();
        } finally {
            sandbox.context().enter();
            inside = true;
        }
    }

    /** Within a run, but not within {@link #serve}: has the editor do something that may take long. */
    <T extends @Nullable Object> T blockOn(Supplier<T> work) {
        return inEditor(() -> outsideContext(work));
    }

    /** If JavaScript is running, the context goes when that has returned. */
    void close() {
        if (!closed && depth == 0) {
            sandbox.context().close();
        }
        closed = true;
    }

    private void leave(Run run) {
        run.ended = true;
        RuntimeException reason = interrupter.reason();
        if (reason != null) {
            pending.endThatOf(run);
        }
        if (--depth == 0 || (reason instanceof TimeLimit.Expired expired && expired.run.equals(run))) {
            interrupter.release();
        }
        if (depth == 0) {
            // Those that a failure left behind must not be blamed on the next script.
            sandbox.internals().forgetRejections();
        }
        sandbox.context().leave();
        if (depth == 0 && closed) {
            sandbox.context().close();
        } else if (depth == 0 && outOfMemory) {
            shared.unloadAll().run();
        }
    }

    private <T extends @Nullable Object> T inEditor(Supplier<T> work) {
        Run run = run();
        boolean before = run.inScript;
        run.inScript = false;
        try {
            return interrupter.inEditor(work);
        } finally {
            run.inScript = before;
            run.step();
        }
    }

    @SuppressWarnings("removal")
    private <T> T perform(Run run, Supplier<T> work) {
        run.inScript = true;
        try {
            return interrupter.inScript(() -> {
                try {
                    T result = work.get();
                    finish(run);
                    return result;
                } catch (PolyglotException e) {
                    interrupter.check();
                    throw translate(e);
                }
            });
        } catch (OutOfMemoryError e) {
            throw exhausted();
        } catch (PolyglotException | ThreadDeath e) {
            RuntimeException reason = interrupter.reason();
            throw reason != null ? reason : new EditorException(run.script.name() + ": it threw what cannot be shown");
        }
    }

    private RuntimeException translate(PolyglotException failure) {
        if (failure.isResourceExhausted()
                && !String.valueOf(failure.getMessage()).matches("(?is).*stack.*")) {
            return exhausted();
        }
        return failures.of(failure, script().name());
    }

    /** A global of any context may hold what filled the heap, so only dropping them all is sure to free it. */
    private RuntimeException exhausted() {
        outOfMemory = true;
        EditorException reason = new EditorException(script().name() + ": out of memory; all JavaScript is unloaded");
        interrupter.apply(reason);
        return reason;
    }

    /** With no screen, the editor is never at rest, so programs are waited for here. */
    private void finish(Run run) {
        boolean free = run.purpose == Run.Purpose.COMMAND || run.purpose == Run.Purpose.UNASKED;
        waitWhile(() -> depth == 1
                && free
                && editor.get(Screen.class).device().isEmpty()
                && pending.has(PendingWork.Kind.PROGRAM));
        List<Value> reasons = depth == 1 ? sandbox.internals().rejections() : List.of();
        for (int index = 0; index < reasons.size(); index++) {
            EditorException failure = failures.ofRejection(reasons.get(index), run.script.name());
            if (index == reasons.size() - 1) {
                throw failure;
            }
            editor.get(Messages.class).error(failure.getMessage());
        }
    }

    private void waitWhile(BooleanSupplier unfinished) {
        Run run = run();
        long drawnAt = -1;
        while (run.script.scope().isOpen()) {
            Runnable deferred = run.deferred.poll();
            if (deferred != null) {
                deferred.run();
                continue;
            }
            if (!unfinished.getAsBoolean()) {
                return;
            }
            Scheduler scheduler = editor.get(Scheduler.class);
            boolean done = blockOn(() -> scheduler.runUntil(() -> !unfinished.getAsBoolean(), POLL_MILLIS));
            // A program may take as long as it needs. A hook that only sleeps and sleeps may not.
            if (pending.hasProgramOf(run)) {
                run.restartClock();
            }
            if (!done && run.purpose == Run.Purpose.COMMAND && drawnAt != entries) {
                showProgress();
                drawnAt = entries;
            }
        }
    }

    /** So that a popup, say, is seen while a command waits. */
    private void showProgress() {
        if (!editor.get(Options.class).global().get(OptionKeys.INITIALIZING)) {
            blockOn(() -> {
                editor.get(Screen.class).redraw();
                return true;
            });
        }
    }

    private static void probeStack(int frames) {
        if (frames > 0) {
            probeStack(frames - 1);
        }
    }
}
