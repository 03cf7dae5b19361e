package org.vireo.ex;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.Editing;
import org.vireo.api.event.Events;
import org.vireo.api.event.RepeatMemory;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.ExMode;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.Library;
import org.vireo.api.input.CommandPrompt;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.ex.command.Global;
import org.vireo.ex.command.LineCommands;
import org.vireo.ex.command.PlaceCommands;
import org.vireo.ex.command.PrintCommands;
import org.vireo.ex.command.Substitute;
import org.vireo.ex.command.TextInput;
import org.vireo.ex.command.UndoCommands;

/** Offers the interpreter, the line commands and their options. */
@Uses({
    Buffers.class,
    Editing.class,
    Events.class,
    FileNames.class,
    Keyboard.class,
    Library.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Patterns.class,
    Registers.class,
    Screen.class,
    Search.class,
    Shell.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class ExBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(
                RepeatMemory.class,
                new RepeatMemory("&", editor -> editor.get(Substitute.class).keep()));
        ExForLowerLayers services = new ExForLowerLayers();
        registry.add(ScriptRunner.class, services);
        registry.add(CommandPrompt.class, services);
        registry.add(ExMode.class, services);
        registry.add(Part.class, Part.of(Ex.class, Interpreter::new));
        registry.add(Part.class, Part.of(Redirection.class, Redirection::new));
        registry.add(Part.class, Part.of(SettingOrigins.class, SettingOrigins::new));
        registry.add(Part.class, Part.of(Substitute.class, editor -> new Substitute()));
        registry.add(Part.class, Part.of(Global.class, editor -> new Global()));
        for (List<ExCommand> commands : List.of(
                PrintCommands.ALL,
                LineCommands.ALL,
                TextInput.ALL,
                Substitute.ALL,
                Global.ALL,
                ScriptCommands.ALL,
                Modifiers.ALL,
                PlaceCommands.ALL,
                List.of(Redirection.COMMAND))) {
            registry.addAll(ExCommand.class, Risk.HARMLESS.of(commands));
        }
        registry.addAll(ExCommand.class, UndoCommands.ALL);
        addOptions(registry);
    }

    private static void addOptions(Registry registry) {
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(
                        List.of(
                                Option.flag(
                                        "autoprint ap",
                                        GLOBAL,
                                        true,
                                        "Whether ex mode prints the current line after a change."),
                                Option.flag(
                                        "edcompatible ed",
                                        GLOBAL,
                                        false,
                                        "Whether the flags g and c of :s last, and naming one toggles it."),
                                Option.number(
                                        "window wi",
                                        GLOBAL,
                                        0,
                                        0,
                                        9999,
                                        "The lines in a page of :z, ^F and ^B; 0 for a windowful."),
                                Option.flag("open", GLOBAL, true, "Whether :open and :visual are allowed."),
                                Option.flag(
                                        "exrefresh er",
                                        GLOBAL,
                                        false,
                                        "Whether the screen is drawn after each line that a command prints, rather than at its end."),
                                Option.flag("prompt", GLOBAL, true, "Whether ex mode prompts with a colon."),
                                Option.flag(
                                        "gdefault gd",
                                        GLOBAL,
                                        false,
                                        "Whether :s replaces every match without being given g. Unless compatible is on, g then asks for only the first."),
                                Option.number(
                                        "report",
                                        GLOBAL,
                                        5,
                                        0,
                                        Integer.MAX_VALUE,
                                        "A command that affects more lines than this says so. Under compatible this many are enough, and 0 silences all, even an :s that finds nothing."),
                                Option.flag(
                                                "auforce bang",
                                                GLOBAL,
                                                false,
                                                "In an autocommand, hook or alias, whether the command that led to it had a !.")
                                        .reporting(in -> ((Interpreter)
                                                        in.owner(Editor.class).get(Ex.class))
                                                .isScopeForced())
                                        .in("au"),
                                Option.flag(
                                        "verboseerrors",
                                        GLOBAL,
                                        false,
                                        "Whether a message takes the place of the bell. As in nvi, :set verbose turns it on."),
                                Option.number(
                                        "verbose",
                                        GLOBAL,
                                        0,
                                        0,
                                        99,
                                        "From 1, each script is named as it is read, and a message takes the place of the bell."))));
    }
}
