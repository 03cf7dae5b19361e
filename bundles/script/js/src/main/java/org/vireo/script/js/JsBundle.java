package org.vireo.script.js;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Trust;
import org.vireo.api.display.Views;
import org.vireo.api.event.Autocommands;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.ex.HelpPages;
import org.vireo.api.ex.Library;
import org.vireo.api.ex.ScriptEngine;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.shell.Jobs;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Picker;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Scratches;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers JavaScript, plugins and {@code :load}. GraalJS is not touched until some JavaScript is to run. */
@Provides({
    "Application/install-plugin",
    "ExCommand/js",
    "ExCommand/load",
    "ExCommand/plugin",
    "FlagHandler/plugins",
    "HelpPages/plugins",
    "Option/scripttime",
    "ScriptEngine/js",
    "ScriptEngine/mjs"
})
@Uses({
    Annotations.class,
    Autocommands.class,
    Bindings.class,
    Buffers.class,
    Events.class,
    Ex.class,
    Expressions.class,
    Faces.class,
    FileNames.class,
    Jobs.class,
    Keyboard.class,
    Library.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Overlays.class,
    Picker.class,
    Registers.class,
    Scheduler.class,
    Scratches.class,
    Screen.class,
    Shell.class,
    Trust.class,
    Views.class,
    Windows.class,
    Workspace.class
})
public final class JsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(
                Part.class,
                Part.of(JavaScript.class, new GraalJars(bundleContext().getBundle())::start));
        registry.add(Part.class, Part.of(Plugins.class, Plugins::new));
        registry.add(Part.class, Part.of(NameClaims.class, NameClaims::new));
        registry.add(
                FlagHandler.class,
                new FlagHandler(
                        "plugins", (editor, unused) -> editor.get(Plugins.class).findInstalled()));
        registry.add(Application.class, new InstallApplication());
        registry.add(HelpPages.class, ScriptShelf.READMES);
        registry.add(
                Option.class,
                Option.number(
                        "scripttime",
                        Option.Scope.GLOBAL,
                        5000,
                        0,
                        Integer.MAX_VALUE,
                        "The milliseconds that a JavaScript hook, timer or other callback may take before it is stopped; 0 for no limit."));
        for (String ending : List.of("js", "mjs")) {
            registry.add(
                    ScriptEngine.class,
                    new ScriptEngine(
                            ending,
                            (editor, file) -> editor.get(JavaScript.class).source(file)));
        }
        ExCommand js = ExCommand.of(
                "js",
                ExCommand.Range.NONE,
                "Run JavaScript: the rest of the line, or a { and the lines up to its }.",
                JsBundle::run,
                ExCommand.Takes.LINE);
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(List.of(js, ScriptShelf.LOAD, PluginCommand.PLUGIN)));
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
