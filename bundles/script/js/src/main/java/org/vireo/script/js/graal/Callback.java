package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Value;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Trust;

/**
 * A script's function that the editor calls.
 *
 * @param givenIn the run that handed it over
 * @param author those who had a hand in that. It never has more permissions than they
 * @param role such as {@code the timer}, for errors
 */
record Callback(ScriptBoundary boundary, Run givenIn, Authority author, Value function, String role) {
    static Callback of(ScriptBoundary boundary, Value function, String role) {
        return new Callback(boundary, boundary.run(), boundary.editor().actors().authority(), function, role);
    }

    Script owner() {
        return givenIn.script;
    }

    /**
     * Calls it for whoever has used its command or keys. If it returns a promise, the editor waits for that. Making the
     * argument and reading the result can both run JavaScript, so they are done inside the boundary.
     */
    <T> T call(Supplier<Object> argument, Function<Value, T> reader) {
        if (owner().isPlugin()) {
            boundary.editor().get(Trust.class).requireAllOf(owner().scope(), role);
        }
        return enterAlso(
                newRun(Run.Purpose.COMMAND), () -> reader.apply(boundary.await(function.execute(argument.get()))));
    }

    void run(Supplier<Object> argument) {
        call(argument, result -> true);
    }

    Run newRun(Run.Purpose purpose) {
        return boundary.newRun(owner(), purpose, this::description);
    }

    /** A run that goes on with the work of the one that handed it over, as a timer's does. */
    Run laterRun() {
        // What settles a promise has no code of its own. All that runs is the rest of the command that awaits it.
        boolean awaited =
                givenIn.isForCommand() && boundary.failures().placeOf(function).isEmpty();
        return new Run(owner(), awaited ? Run.Purpose.COMMAND : Run.Purpose.UNASKED, givenIn, this::description);
    }

    /** Enters JavaScript with no more permissions than the work in progress has. */
    <T> T enterAlso(Run run, Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        boundary.editor().actors().also(author, () -> result.add(boundary.enter(run, work)));
        return result.get(0);
    }

    /** Enters JavaScript for its author alone. */
    <T> T enter(Run run, Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        boundary.editor().actors().alone(author, () -> result.add(boundary.enter(run, work)));
        return result.get(0);
    }

    /** How an error names what it has returned. */
    Argument result(Value value) {
        return new Argument(owner().name() + ": the result of " + role, value);
    }

    private String description() {
        return boundary.failures().placeOf(function).orElse(owner().name()) + ": " + role;
    }
}
