package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;

/** The one way from the editor into JavaScript, and from JavaScript back. Trust, ^C and errors are dealt with here. */
final class ScriptBoundary {
    private static final long POLL_MILLIS = 50;

    /** Frames that must still fit on the stack before a script may change the editor. */
    private static final int SPARE_FRAMES = 2000;

    private final Editor editor;
    private final Sandbox sandbox;
    private final Failures failures;
    private final Typist typist;
    private final ScriptInterrupter interrupter;
    private final Registrations registrations = new Registrations();
    private final Set<Subscription> programs = new LinkedHashSet<>();
    private Script script = Script.TYPED;
    private int depth;
    private boolean drawing;
    private boolean outOfMemory;
    private boolean closed;

    ScriptBoundary(Editor editor, Sandbox sandbox) {
        this.editor = editor;
        this.sandbox = sandbox;
        failures = new Failures(editor, sandbox);
        typist = new Typist(editor);
        interrupter = new ScriptInterrupter(sandbox.internals());
    }

    Editor editor() {
        return editor;
    }

    Sandbox sandbox() {
        return sandbox;
    }

    Typist typist() {
        return typist;
    }

    Registrations registrations() {
        return registrations;
    }

    /** The script on whose behalf JavaScript is running. */
    Script script() {
        return script;
    }

    boolean isClosed() {
        return closed;
    }

    void requireTrust() {
        editor.get(Trust.class).require(Risk.CONTAINED, "JavaScript");
    }

    /** Runs work that calls JavaScript. */
    <T> T enter(Script owner, Supplier<T> work) {
        requireTrust();
        if (closed) {
            throw new EditorException(owner.name() + " is no longer loaded");
        }
        Script outer = script;
        Set<Subscription> earlier = Set.copyOf(programs);
        if (depth == 0) {
            interrupter.release();
        }
        sandbox.context().enter();
        depth++;
        script = owner;
        try {
            return editor.cancellation().during(() -> interrupter.apply(new Cancelled()), () -> run(work));
        } finally {
            script = outer;
            if (interrupter.reason() != null) {
                endPrograms(earlier);
            }
            if (--depth == 0) {
                interrupter.release();
                // Those that a failure left behind must not be blamed on the next script.
                sandbox.internals().forgetRejections();
            }
            sandbox.context().leave();
            if (outOfMemory && depth == 0) {
                close();
            }
        }
    }

    /** Like {@link #enter}, for a display mode, which may look at the editor but not change it. */
    <T> T enterToDraw(Script owner, Supplier<T> work) {
        boolean before = drawing;
        drawing = true;
        try {
            return enter(owner, work);
        } finally {
            drawing = before;
        }
    }

    /** The value itself or, if it is a promise, what that comes to. Keys wait meanwhile. */
    Value await(Value value) {
        if (!sandbox.isPromise(value)) {
            return value;
        }
        List<Value> result = new ArrayList<>();
        List<Value> reason = new ArrayList<>();
        value.invokeMember("then", (ProxyExecutable) given -> result.add(given[0]), (ProxyExecutable)
                given -> reason.add(given[0]));
        sandbox.internals().runPromiseJobs();
        waitWhile(() -> result.isEmpty() && reason.isEmpty());
        if (!reason.isEmpty()) {
            throw failures.ofRejection(reason.get(0), script.name());
        }
        if (result.isEmpty()) {
            throw new EditorException(script.name() + ": it awaits a promise that nothing can settle");
        }
        return result.get(0);
    }

    /** Serves a call that changes nothing. What the editor refuses becomes an Error that the script can catch. */
    @Nullable
    Object serve(Supplier<@Nullable Object> call) {
        try {
            return interrupter.inEditor(call);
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

    /** Within {@link #serve}: does something that changes the editor, if a script may just now. */
    <T extends @Nullable Object> T act(String what, Supplier<T> change) {
        if (drawing) {
            throw new EditorException("A display mode cannot use " + what);
        }
        // Runaway recursion must overflow here, rather than half way through a change.
        try {
            probeStack(SPARE_FRAMES);
        } catch (StackOverflowError e) {
            throw new EditorException("Calls are nested too deeply");
        }
        return outsideContext(change);
    }

    /** Starts a program. JavaScript is entered again with its result. */
    void start(List<String> arguments, Text input, Consumer<Shell.Result> ended) {
        Script owner = script;
        Subscription[] program = new Subscription[1];
        program[0] = editor.get(Shell.class).start(arguments, input, result -> {
            programs.remove(program[0]);
            resume(owner, () -> ended.accept(result));
        });
        programs.add(program[0]);
    }

    void close() {
        if (!closed) {
            closed = true;
            endPrograms(Set.of());
            registrations.withdrawAll();
            // A display mode that could not be stopped is still in there, and would make closing fail.
            if (depth == 0) {
                sandbox.context().close();
            }
        }
    }

    @SuppressWarnings("removal")
    private <T> T run(Supplier<T> work) {
        try {
            return interrupter.inScript(() -> {
                try {
                    T result = work.get();
                    if (depth == 1) {
                        finish();
                    }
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
            throw reason != null ? reason : new EditorException(script.name() + ": it threw what cannot be shown");
        }
    }

    private RuntimeException translate(PolyglotException failure) {
        if (failure.isResourceExhausted()
                && !String.valueOf(failure.getMessage()).matches("(?is).*stack.*")) {
            return exhausted();
        }
        return failures.of(failure, script.name());
    }

    /** A global may hold what filled the heap, so only dropping the whole context is sure to free it. */
    private RuntimeException exhausted() {
        outOfMemory = true;
        EditorException reason = new EditorException(script.name() + ": out of memory; all JavaScript is unloaded");
        interrupter.apply(reason);
        return reason;
    }

    /** With no screen, the editor never idles, so programs are waited for here. */
    private void finish() {
        waitWhile(() -> !drawing && editor.get(Screen.class).device().isEmpty());
        List<Value> reasons = sandbox.internals().rejections();
        for (int index = 0; index < reasons.size(); index++) {
            EditorException failure = failures.ofRejection(reasons.get(index), script.name());
            if (index == reasons.size() - 1) {
                throw failure;
            }
            editor.get(Messages.class).error(failure.getMessage());
        }
    }

    private void waitWhile(BooleanSupplier unfinished) {
        while (!programs.isEmpty() && unfinished.getAsBoolean()) {
            interrupter.inEditor(() -> outsideContext(() -> editor.get(Scheduler.class)
                    .runUntil(() -> programs.isEmpty() || !unfinished.getAsBoolean(), POLL_MILLIS)));
        }
    }

    /** The work may lay out a window. Display modes run on another thread, and a context takes one at a time. */
    private <T extends @Nullable Object> T outsideContext(Supplier<T> work) {
        sandbox.context().leave();
        try {
            return work.get();
        } finally {
            sandbox.context().enter();
        }
    }

    private void resume(Script owner, Runnable settle) {
        Map<Buffer, Text> before = new HashMap<>();
        if (depth == 0) {
            editor.get(Buffers.class).list().forEach(buffer -> before.put(buffer, buffer.text()));
        }
        try {
            enter(owner, () -> {
                settle.run();
                sandbox.internals().runPromiseJobs();
                return true;
            });
        } catch (EditorException e) {
            if (depth > 0) {
                throw e;
            }
            editor.get(Messages.class).error(e.getMessage());
        }
        // What was changed in the background is not undone along with the user's next command.
        before.forEach((buffer, text) -> {
            if (!text.equals(buffer.text())) {
                buffer.history().endStep();
            }
        });
    }

    private void endPrograms(Set<Subscription> spared) {
        for (Subscription program : List.copyOf(programs)) {
            if (!spared.contains(program)) {
                programs.remove(program);
                program.close();
            }
        }
    }

    private static void probeStack(int frames) {
        if (frames > 0) {
            probeStack(frames - 1);
        }
    }
}
