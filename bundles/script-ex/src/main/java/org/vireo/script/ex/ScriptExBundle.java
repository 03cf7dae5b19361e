package org.vireo.script.ex;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.event.Autocommands;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers elvis's scripting commands. */
@Provides({
    "Part/org.vireo.api.event.Autocommands",
    "ExCommand/if",
    "ExCommand/then",
    "ExCommand/else",
    "ExCommand/try",
    "ExCommand/while",
    "ExCommand/foreach",
    "ExCommand/doloop",
    "ExCommand/switch",
    "ExCommand/case",
    "ExCommand/default",
    "ExCommand/echo",
    "ExCommand/message",
    "ExCommand/warning",
    "ExCommand/error",
    "ExCommand/local",
    "ExCommand/all",
    "ExCommand/goto",
    "ExCommand/alias",
    "ExCommand/unalias",
    "ExCommand/autocmd",
    "ExCommand/augroup",
    "ExCommand/auevent",
    "ExCommand/doautocmd",
    "Option/auevent",
    "Option/ev",
    "Option/aufilename",
    "Option/afile",
    "Option/eventignore",
    "Option/ei",
    "Option/eventerrors",
    "Option/ee"
})
public final class ScriptExBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Flow.class, editor -> new Flow()));
        registry.add(Part.class, Part.of(Aliases.class, editor -> new Aliases()));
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
                                        .name()),
                        Option.string("aufilename afile", GLOBAL, "", "In an autocommand, what its pattern matched.")
                                .reporting(in -> in.owner(Editor.class)
                                        .get(AutocommandTable.class)
                                        .current()
                                        .subject()),
                        Option.string(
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
