package org.vireo.script.js.graal;

import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Value;

/** A script's function that the editor calls. If it returns a promise, the editor waits for that. */
record Callback(ScriptBoundary boundary, Script owner, Value function) {
    /** Making the argument and reading the result can both run JavaScript, so they are done inside the boundary. */
    <T> T call(Supplier<Object> argument, Function<Value, T> reader) {
        return boundary.enter(owner, () -> reader.apply(boundary.await(function.execute(argument.get()))));
    }

    void run(Supplier<Object> argument) {
        call(argument, result -> true);
    }
}
