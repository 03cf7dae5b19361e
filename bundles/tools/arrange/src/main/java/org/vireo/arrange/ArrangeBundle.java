package org.vireo.arrange;

import static org.vireo.api.ex.ExCommand.Range.ALL_LINES;
import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Editing;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.window.Windows;

/** Offers the commands that sort lines and that lay out their blanks. */
@Provides({"ExCommand/sort", "ExCommand/retab", "ExCommand/left", "ExCommand/right", "ExCommand/center"})
@Uses({Buffers.class, Editing.class, Messages.class, Options.class, Patterns.class, Search.class, Windows.class})
public final class ArrangeBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.addAll(
                ExCommand.class,
                Risk.HARMLESS.of(List.of(
                        ExCommand.of(
                                        "sor[t]",
                                        ALL_LINES,
                                        "Sort lines; with !, backwards. By number (n f x o b), in either case (i), by locale (l), without repeats (u); by what follows a /pattern/, or by its match (r).",
                                        Sort::run,
                                        BANG,
                                        LINE)
                                .completing((editor, word) -> SortRules.completions(word)),
                        ExCommand.of(
                                        "ret[ab]",
                                        ALL_LINES,
                                        "Write blanks that hold a tab afresh, for a new tabstop if one is given; with !, runs of spaces too. -indentonly leaves the rest of each line alone.",
                                        Retab::run,
                                        BANG,
                                        TEXT)
                                .completing((editor, word) ->
                                        Retab.INDENT_ONLY.startsWith(word) ? List.of(Retab.INDENT_ONLY) : List.of()),
                        ExCommand.of(
                                "lef[t]",
                                CURRENT_LINE,
                                "Give lines an indent of so many columns, or none.",
                                Alignment::left,
                                TEXT),
                        ExCommand.of(
                                "ri[ght]",
                                CURRENT_LINE,
                                "Make lines end at a column: the one given, textwidth, or 80.",
                                Alignment::right,
                                TEXT),
                        ExCommand.of(
                                "ce[nter]",
                                CURRENT_LINE,
                                "Centre lines in a width: the one given, textwidth, or 80.",
                                Alignment::center,
                                TEXT))));
    }
}
