package org.vireo.ex;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Library;
import org.vireo.api.ex.ScriptEngine;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Risk;

/** Runs script files: through a script engine if their ending has one, and else line by line. */
record ScriptFiles(Editor editor, Interpreter interpreter, Debugger debugger) {
    /** An error that already names its script and line. */
    private static final class ScriptError extends EditorException {
        private static final long serialVersionUID = 1;

        ScriptError(String reason) {
            super(reason);
        }
    }

    /** Thrown by {@code :finish}, and an error only if no script file is running. */
    static final class Finished extends EditorException {
        private static final long serialVersionUID = 1;

        Finished() {
            super(":finish is only for a script file");
        }
    }

    void source(Path file, Consumer<EditorException> onError) {
        String name = editor.nameOf(file);
        if (editor.get(Options.class).global().get(OptionKeys.VERBOSE) > 0) {
            editor.get(Messages.class).print("Reading " + name);
        }
        Optional<ScriptEngine> engine =
                editor.extensions().find(ScriptEngine.class, name.substring(name.lastIndexOf('.') + 1));
        if (engine.isPresent() && name.contains(".")) {
            editor.get(Trust.class).require(Risk.CONTAINED, "The script " + name);
            editor.get(Trust.class).requireReadable(file);
            // Only the product's own engine is known to hold a script to the permissions of whoever runs it.
            if (editor.actors().authority().isLimited()
                    && Bundles.of(editor.extensions())
                            .isUsers(editor.extensions().providerOf(engine.get()))) {
                editor.get(Trust.class).requireAll("The script " + name);
            }
            asScript(
                    name,
                    () -> editor.guard(engine.get(), () -> engine.get().source().accept(editor, file)));
            return;
        }
        Script script = new Script(new Script.Source(
                withPlainLineEnds(editor.get(Buffers.class).read(file).string())));
        if (file.startsWith(editor.get(Library.class).home().resolve("lib"))) {
            debugger.passOver(() -> asScript(name, () -> runScript(script, name, onError)));
        } else {
            editor.get(SettingOrigins.class).watch();
            asScript(name, () -> runScript(script, name, onError));
        }
    }

    /** A map may end in a ^M of its own. Once any other line does, they are all the line ends of another system. */
    private static String withPlainLineEnds(String script) {
        boolean mixed = script.contains("\r\n")
                && Stream.of(script.split("\n", -1))
                        .anyMatch(line -> line.endsWith("\r")
                                && !line.matches("(?s).*\026\r|[\\s:]*([a-z]?(nore)?map|[a-z]?no|[a-z]?ab|norm).*"));
        // If every line ends with a quoted ^M, the file looks like one with DOS line ends, and they are read away.
        return (mixed ? script.replace("\r\n", "\n") : script).replace("\026\n", "\026\r\n");
    }

    /** The first event comes within the scope, so that a {@code :local} in its autocommand lasts for the script. */
    private void asScript(String name, Runnable work) {
        try {
            interpreter.inScope(() -> {
                editor.get(Events.class).fire("ScriptEnter", name);
                work.run();
            });
        } finally {
            editor.get(Events.class).fire("ScriptLeave", name);
        }
    }

    private void runScript(Script script, String name, Consumer<EditorException> onError) {
        while (script.hasNext()) {
            String next = interpreter.announce(script.next());
            try {
                script.refuseVimBlock();
                editor.get(SettingOrigins.class)
                        .at(
                                name,
                                script.line(),
                                () -> debugger.around(
                                        name, script.line(), next, () -> interpreter.runLine(next, script)));
            } catch (Finished e) {
                return;
            } catch (Cancelled e) {
                throw e;
            } catch (EditorException e) {
                onError.accept(
                        e instanceof ScriptError
                                ? e
                                : new ScriptError(name + ":" + script.line() + ": " + e.getMessage()));
            }
        }
    }
}
