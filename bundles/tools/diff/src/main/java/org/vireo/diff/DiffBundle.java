package org.vireo.diff;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers the diff commands and their options. */
@Provides({
    "FlagHandler/-d",
    "ExCommand/diffthis",
    "ExCommand/diffoff",
    "ExCommand/diffsplit",
    "ExCommand/diffupdate",
    "ExCommand/diffget",
    "ExCommand/diffput",
    "ExCommand/diffnext",
    "ExCommand/diffprevious",
    "Option/diff",
    "Option/diffopt",
    "Option/dip"
})
@Uses({
    Buffers.class,
    Events.class,
    Faces.class,
    FileNames.class,
    Messages.class,
    Options.class,
    Screen.class,
    Windows.class,
    Workspace.class
})
public final class DiffBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(
                FlagHandler.class,
                new FlagHandler(
                        "-d",
                        (editor, unused) -> editor.get(Diffs.class)
                                .join(editor.get(Windows.class).current())));
        registry.add(Part.class, Part.of(Diffs.class, Diffs::new));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(DiffCommands.ALL));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(
                        List.of(
                                Option.flag(
                                                "diff",
                                                Option.Scope.WINDOW,
                                                false,
                                                "Whether the window takes part in a diff.")
                                        .viewing(DiffBundle::takesPart, DiffBundle::setTakingPart),
                                Option.of(
                                        "diffopt dip",
                                        Option.Scope.GLOBAL,
                                        new OptionType.Checked(Rules::parse),
                                        Rules.USUAL,
                                        "How files are compared and shown: filler, context:N, icase, iwhite, iwhiteall, iwhiteeol, iblank, indent-heuristic, algorithm:patience, horizontal, closeoff."))));
    }

    private static boolean takesPart(Settings settings) {
        return settings.owner(Editor.class)
                .get(Diffs.class)
                .groupOf(windowOf(settings))
                .isPresent();
    }

    private static void setTakingPart(Settings settings, Object wanted) {
        Diffs diffs = settings.owner(Editor.class).get(Diffs.class);
        if ((Boolean) wanted) {
            diffs.join(windowOf(settings));
        } else {
            diffs.leave(windowOf(settings));
        }
    }

    /** The global settings stand for the current window. */
    private static Window windowOf(Settings settings) {
        return settings.owner(Object.class) instanceof Window window
                ? window
                : settings.owner(Editor.class).get(Windows.class).current();
    }
}
