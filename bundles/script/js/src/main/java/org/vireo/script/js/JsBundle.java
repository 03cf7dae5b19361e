package org.vireo.script.js;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Autocommands;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.Library;
import org.vireo.api.ex.ScriptEngine;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers JavaScript and {@code :load}. GraalJS is not touched until some JavaScript is to run. */
@Provides({"ExCommand/js", "ExCommand/load", "ScriptEngine/js", "ScriptEngine/mjs"})
@Uses({
    Autocommands.class,
    Buffers.class,
    Events.class,
    Ex.class,
    Expressions.class,
    Keyboard.class,
    Library.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Scheduler.class,
    Screen.class,
    Shell.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class JsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(
                Part.class,
                Part.of(JavaScript.class, new GraalJars(bundleContext().getBundle())::start));
        for (String ending : List.of("js", "mjs")) {
            registry.add(
                    ScriptEngine.class,
                    new ScriptEngine(
                            ending,
                            (editor, file) -> editor.get(JavaScript.class).source(file)));
        }
        ExCommand js = ExCommand.of(
                "js",
                NONE,
                "Run JavaScript: the rest of the line, or a { and the lines up to its }.",
                JsBundle::run,
                LINE);
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(List.of(js, ScriptShelf.LOAD)));
    }

    private static void run(ExCall call) {
        String code = call.argument().strip();
        if (code.isEmpty()) {
            throw new EditorException(":js needs some code");
        }
        if (code.equals("{")) {
            call.get(JavaScript.class).runBlock(call::nextLine);
        } else {
            call.get(JavaScript.class).run(code);
        }
    }
}
