package org.vireo.evaluator.script;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.event.Autocommands;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.SavedState;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers elvis's scripting commands. */
public final class ScriptServices {
    private ScriptServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Flow.class, Flow::new));
        registry.add(Part.class, Part.of(Aliases.class, Aliases::new));
        registry.add(ExCommand.class, ExrcWriter.COMMAND);
        registry.add(
                SavedState.class,
                new SavedState("aliases", editor -> editor.get(Aliases.class).saved()));
        registry.add(
                SavedState.class,
                new SavedState(
                        "autocommands",
                        editor -> editor.get(AutocommandTable.class).saved()));
        registry.add(Part.class, Part.of(AutocommandTable.class, AutocommandTable::new));
        registry.add(Part.class, Part.of(Autocommands.class, editor -> editor.get(AutocommandTable.class)));
        registry.addAll(ExCommand.class, Risk.HARMLESS.of(Flow.COMMANDS));
        registry.addAll(ExCommand.class, Risk.HARMLESS.of(SmallCommands.ALL));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(Aliases.COMMANDS));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(AutocommandTable.COMMANDS));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.string("auevent ev", GLOBAL, "", "In an autocommand, the event's name.")
                                .reporting(in -> in.owner(Editor.class)
                                        .get(AutocommandTable.class)
                                        .current()
                                        .name())
                                .in("au"),
                        Option.string("aufilename afile", GLOBAL, "", "In an autocommand, what its pattern matched.")
                                .reporting(in -> in.owner(Editor.class)
                                        .get(AutocommandTable.class)
                                        .current()
                                        .subject())
                                .in("au"),
                        Option.string(
                                "mkexrcfile rc",
                                GLOBAL,
                                "",
                                "Where :mkexrc writes, if not to exrc in the settings folder."),
                        Option.list(
                                "eventignore ei",
                                GLOBAL,
                                "",
                                "The events that run no autocommands, with commas between; or all."),
                        Option.flag(
                                "eventerrors ee",
                                GLOBAL,
                                false,
                                "Whether an autocommand's error is shown and, before a write, stops it."))));
    }
}
