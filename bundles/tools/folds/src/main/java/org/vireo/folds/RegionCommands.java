package org.vireo.folds;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Words;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The commands for regions. */
final class RegionCommands {
    static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                    "reg[ion]",
                    ExCommand.Range.CURRENT_LINE,
                    "Show lines in a face, with a comment if one follows. With no face, list the regions there.",
                    RegionCommands::region,
                    ExCommand.Takes.KEYS),
            ExCommand.of(
                    "unr[egion]",
                    ExCommand.Range.CURRENT_LINE,
                    "Take lines out of their regions, or only of those in a face.",
                    call -> existing(call)
                            .ifPresent(regions ->
                                    regions.remove(call.lines(), call.argument().strip())),
                    ExCommand.Takes.TEXT),
            ExCommand.of(
                    "chr[egion]",
                    ExCommand.Range.CURRENT_LINE,
                    "Give the regions in one face another, and a new comment if one follows.",
                    RegionCommands::change,
                    ExCommand.Takes.KEYS));

    private RegionCommands() {}

    /** A part of the look of the region at a window's cursor; empty if there is none. */
    static String atCursor(Settings settings, Function<Regions.Look, String> part) {
        Editor editor = settings.owner(Editor.class);
        Window window = editor.get(Windows.class).current();
        return editor.get(Outlines.class).find(window.buffer()).stream()
                .flatMap(outline -> outline.regions().touching(new Span(window.cursor(), window.cursor() + 1)).stream())
                .map(region -> part.apply(region.value()))
                .findFirst()
                .orElse("");
    }

    private static void region(ExCall call) {
        if (!call.argument().isBlank()) {
            Regions.Look look = Regions.Look.parse(call.argument().strip());
            call.get(Outlines.class).of(call.buffer()).regions().add(call.lines(), look);
            return;
        }
        List<Stretch<Regions.Look>> found =
                existing(call).map(regions -> regions.touching(call.lines())).orElse(List.of());
        if (found.isEmpty() && call.addresses() == 0) {
            // In Vim, :reg is short for :registers.
            call.get(Messages.class).info("No region here (:registers lists the registers)");
        }
        for (Stretch<Regions.Look> region : found) {
            call.get(Messages.class)
                    .print(region.range(call.buffer().text()) + " region "
                            + region.value().written());
        }
    }

    private static void change(ExCall call) {
        String argument = call.argument().strip();
        String wanted = Words.rest(argument);
        if (wanted.isEmpty()) {
            throw new EditorException("Give the old face and the new one");
        }
        Regions.Look look = Regions.Look.parse(wanted);
        existing(call)
                .ifPresent(regions -> regions.change(
                        call.lines(),
                        Words.first(argument),
                        look,
                        Words.rest(wanted).isEmpty()));
    }

    private static Optional<Regions> existing(ExCall call) {
        return call.get(Outlines.class).find(call.buffer()).map(Outlines.Outline::regions);
    }
}
