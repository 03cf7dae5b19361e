package org.vireo.folds;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Windows;

/** Folds and regions. */
@Provides({
    "ExCommand/fold",
    "ExCommand/unfold",
    "ExCommand/nofold",
    "ExCommand/region",
    "ExCommand/unregion",
    "ExCommand/chregion",
    "ExFunction/folded",
    "ExFunction/unfolded",
    "Option/folding",
    "Option/fold",
    "Option/foldenable",
    "Option/fen",
    "Option/currentregion",
    "Option/regioncomment",
    "Option/foldcommands",
    "Option/regioncommands",
    "ExCommand/foldopen",
    "ExCommand/foldclose",
    "ExCommand/folddoopen",
    "ExCommand/folddoclosed",
    "Option/foldmethod",
    "Option/fdm",
    "Option/foldlevel",
    "Option/fdl",
    "Option/foldlevelstart",
    "Option/fdls",
    "Option/foldmarker",
    "Option/fmr",
    "Option/foldminlines",
    "Option/fml",
    "Option/foldnestmax",
    "Option/fdn",
    "Option/foldignore",
    "Option/fdi",
    "Option/commentstring",
    "Option/cms"
})
@Uses({Buffers.class, Decorations.class, Ex.class, Expressions.class, Messages.class, Windows.class})
public final class FoldsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Outlines.class, Outlines::new));
        registry.addAll(ExCommand.class, Risk.HARMLESS.of(FoldCommands.COMMANDS));
        registry.addAll(ExCommand.class, Risk.HARMLESS.of(RegionCommands.COMMANDS));
        registry.addAll(ExFunction.class, Risk.HARMLESS.of(FoldCommands.FUNCTIONS));
        registry.addAll(Option.class, Risk.HARMLESS.of(options()));
        registry.addAll(Option.class, Risk.HARMLESS.of(MethodOptions.ALL));
        registry.addAll(Listener.class, MethodOptions.FOLLOWERS);
    }

    private static List<Option> options() {
        return List.of(
                Option.flag(
                        "folding fold foldenable fen",
                        Option.Scope.WINDOW,
                        true,
                        "Whether the buffer's closed folds are closed in this window."),
                Option.string("currentregion", GLOBAL, "", "The face of the region at the cursor.")
                        .reporting(in -> RegionCommands.atCursor(in, Regions.Look::face)),
                Option.string("regioncomment", GLOBAL, "", "The comment of the region at the cursor.")
                        .reporting(in -> RegionCommands.atCursor(in, Regions.Look::comment)),
                Option.string(
                                "foldcommands",
                                Option.Scope.FILE,
                                "",
                                "The buffer's folds, one a line, as 3,9fold NAME. Setting it replaces them.")
                        .viewing(Listings::folds, Listings::setFolds),
                Option.string(
                                "regioncommands",
                                Option.Scope.FILE,
                                "",
                                "The buffer's regions, one a line, as 3,9region FACE COMMENT. Setting it replaces them.")
                        .viewing(Listings::regions, Listings::setRegions));
    }
}
