package org.vireo.make;

import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers {@code :make}, the error list and their options. */
@Provides({
    "FlagHandler/-q",
    "ExCommand/make",
    "ExCommand/cc",
    "ExCommand/errlist",
    "ExCommand/cnext",
    "ExCommand/cprevious",
    "ExCommand/cfirst",
    "ExCommand/clast",
    "ExCommand/clist",
    "Option/errlines",
    "Option/anyerror",
    "Option/ae",
    "Option/makeprg",
    "Option/mp",
    "Option/ccprg",
    "Option/cp"
})
@Uses({
    Buffers.class,
    Events.class,
    Expressions.class,
    FileNames.class,
    Messages.class,
    Options.class,
    Screen.class,
    Shell.class,
    Windows.class,
    Workspace.class
})
public final class MakeBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(FlagHandler.class, new FlagHandler("-q", MakeCommands::startAtFirstError));
        registry.add(Part.class, Part.of(ErrorList.class, ErrorList::new));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(MakeCommands.ALL));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.number(
                                        "errlines",
                                        Option.Scope.FILE,
                                        0,
                                        0,
                                        Integer.MAX_VALUE,
                                        "How many lines the buffer had at the last :make. Setting it moves the errors by the difference from buflines.")
                                .viewing(
                                        settings -> errors(settings).compiledLines(settings.owner(Buffer.class)),
                                        (settings, lines) -> errors(settings)
                                                .setCompiledLines(settings.owner(Buffer.class), (Long) lines))
                                .rated(Risk.HARMLESS),
                        Option.flag(
                                "anyerror ae",
                                GLOBAL,
                                false,
                                "Whether errors in files that cannot be written are listed along with the others."),
                        Option.string(
                                "makeprg mp",
                                BUFFER,
                                "make $1",
                                "What :make runs: $1 is its arguments, $2 the file. Without a $1, they are added at the end."),
                        Option.string(
                                "ccprg cp",
                                BUFFER,
                                "cc ($1?$1:$2)",
                                "What :cc runs, like makeprg. ($1?$1:$2) is the arguments, or else the file."))));
    }

    private static ErrorList errors(Settings settings) {
        return settings.owner(Editor.class).get(ErrorList.class);
    }
}
