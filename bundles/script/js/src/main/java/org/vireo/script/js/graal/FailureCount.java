package org.vireo.script.js.graal;

import java.util.function.Supplier;
import org.graalvm.polyglot.Value;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Subscription;
import org.vireo.api.ui.Screen;

/** Stops a callback that nobody has asked for, once it has failed too often in a row, or has not returned. */
final class FailureCount {
    private static final int MOST_FAILURES = 3;

    private final Callback callback;
    private Subscription registration = () -> {};
    private int failures;

    FailureCount(Callback callback) {
        this.callback = callback;
    }

    /** Takes what to close if the callback must be stopped, and returns it. */
    Subscription guarding(Subscription given) {
        registration = given;
        return given;
    }

    /** Calls it as the sequel of what handed it over. Its promise is not waited for, and its failure is only shown. */
    void resume(Supplier<Object[]> arguments) {
        if (!callback.owner().scope().isOpen()) {
            return;
        }
        Run run = callback.laterRun();
        try {
            callback.enter(run, () -> {
                follow(run, callback.function().execute(arguments.get()));
                callback.boundary().sandbox().internals().runPromiseJobs();
                return true;
            });
        } catch (Cancelled e) {
            stop(run);
            report(new EditorException(run.description() + " was interrupted"));
        } catch (EditorException e) {
            report(count(run, e));
        }
    }

    /** Within a run: takes note of what it has returned, and of what that comes to if it is a promise. */
    void follow(Run run, Value result) {
        ScriptBoundary boundary = callback.boundary();
        if (!boundary.sandbox().isPromise(result)) {
            failures = 0;
            return;
        }
        boundary.sandbox().whenSettled(result, value -> failures = 0, reason -> {
            EditorException failure = boundary.failures().ofRejection(reason, run.script.name());
            boundary.serve(() -> {
                EditorException counted = count(run, failure);
                if (boundary.run().purpose == Run.Purpose.LISTENING) {
                    show(counted);
                } else {
                    report(counted);
                }
                return true;
            });
        });
    }

    /** Takes note of a failure, and returns what to tell the user of it. */
    EditorException count(Run run, EditorException failure) {
        if (failure instanceof TimeLimit.Overrun) {
            stop(run);
        } else if (++failures >= MOST_FAILURES) {
            stop(run);
            return new EditorException(failure.getMessage() + " (" + callback.role() + " was stopped)");
        }
        return failure;
    }

    /** As any error does, it ends a batch run. */
    void report(EditorException failure) {
        Editor editor = callback.boundary().editor();
        show(failure);
        if (isBatch(editor)) {
            throw new Quit(1);
        }
    }

    /** This throws nothing, and so is safe in the midst of a change. */
    void show(EditorException failure) {
        callback.boundary().editor().get(Messages.class).error(failure.getMessage());
    }

    int inARow() {
        return failures;
    }

    /** Goes on from an earlier count, as a timer does that is set afresh each time. */
    void startFrom(int earlier) {
        failures = earlier;
    }

    static boolean isBatch(Editor editor) {
        return editor.get(Messages.class).isQuiet()
                && editor.get(Screen.class).device().isEmpty();
    }

    private void stop(Run run) {
        failures = 0;
        registration.close();
        callback.boundary().pending().endThatOf(run);
    }
}
