package org.vireo.ex;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExMode;
import org.vireo.api.input.CommandPrompt;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.ScriptRunner;

/** Offers ex under the services by which the layers below it run what the user has written. */
final class ExForLowerLayers implements ScriptRunner, CommandPrompt, ExMode {
    @Override
    public void run(Editor editor, String commands) {
        editor.get(Ex.class).run(commands);
    }

    @Override
    public void source(Editor editor, Path script) {
        editor.get(Ex.class).source(script);
    }

    @Override
    public void call(Editor editor, CommandCall call) {
        ((Interpreter) editor.get(Ex.class)).call(call);
    }

    @Override
    public void ask(Editor editor) {
        editor.get(Ex.class).prompt("").ifPresent(line -> runTyped(editor, line));
    }

    @Override
    public void runTyped(Editor editor, String line) {
        editor.get(Ex.class).runTyped(line);
    }

    @Override
    public boolean isConversing(Editor editor) {
        return editor.get(Ex.class).isConversing();
    }

    @Override
    public Subscription onLine(Editor editor, Consumer<String> listener) {
        return editor.get(Ex.class).onLine(listener);
    }

    @Override
    public void runOnArrival(Editor editor, String command) {
        editor.get(Ex.class).runOnArrival(command);
    }

    @Override
    public void sourceLeniently(Editor editor, Path script) {
        editor.get(Ex.class).sourceLeniently(script);
    }

    @Override
    public void debug(Editor editor, Runnable work) {
        editor.get(Ex.class).debug(work);
    }

    @Override
    public void converse(Editor editor) {
        editor.get(Ex.class).converse();
    }
}
