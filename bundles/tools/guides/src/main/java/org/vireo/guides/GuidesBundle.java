package org.vireo.guides;

import java.util.List;
import java.util.stream.Collectors;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Part;
import org.vireo.api.edit.ObjectFinder;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.ui.Faces;
import org.vireo.api.window.Windows;

/** Guide lines, and highlights around the cursor. */
@Provides({
    "Option/guidewidth",
    "Option/gw",
    "Option/hlobject",
    "Option/hlo",
    "Option/hllayers",
    "Option/hll",
    "Option/cursorline",
    "Option/cul",
    "Option/cursorcolumn",
    "Option/cuc",
    "Option/colorcolumn",
    "Option/cc",
    "Option/scrollbind",
    "Option/scb",
    "ExCommand/match",
    "ExCommand/syncbind"
})
@Uses({Events.class, Faces.class, ObjectFinder.class, Options.class, Patterns.class, Windows.class})
public final class GuidesBundle extends Contribution {
    private static final int MOST_LAYERS = 30;

    @Override
    protected void contribute(Registry registry) {
        List<Option> options = List.of(
                Option.of(
                        "guidewidth gw",
                        Option.Scope.BUFFER,
                        new OptionType.Checked(GuidesBundle::checkWidths),
                        "",
                        "The widths between vertical guide lines, of which the last repeats; empty for none."),
                Option.of(
                        "hlobject hlo",
                        Option.Scope.BUFFER,
                        new OptionType.Checked(ObjectHighlights::parse),
                        "",
                        "The text objects to highlight around the cursor, innermost first. V before one takes whole lines."),
                Option.number(
                        "hllayers hll",
                        Option.Scope.WINDOW,
                        0,
                        0,
                        MOST_LAYERS,
                        "How many layers of hlobject are highlighted."),
                Option.flag("cursorline cul", Option.Scope.WINDOW, false, "Whether the cursor's line is highlighted."),
                Option.flag(
                        "cursorcolumn cuc", Option.Scope.WINDOW, false, "Whether the cursor's column is highlighted."),
                Option.of(
                        "colorcolumn cc",
                        Option.Scope.WINDOW,
                        new OptionType.Checked(GuidesBundle::checkColumns),
                        "",
                        "The columns to highlight. With + or -, one counts from textwidth."),
                Option.flag(
                        "scrollbind scb",
                        Option.Scope.WINDOW,
                        false,
                        "Whether this window scrolls together with the others that have this."));
        registry.addAll(ExCommand.class, List.of(Matches.COMMAND, BoundScrolling.SYNC));
        registry.addAll(Option.class, Risk.HARMLESS.of(options));
        registry.add(Part.class, Part.of(Guides.class, Guides::new));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "guides",
                        options.stream().map(Option::name).collect(Collectors.toSet()),
                        (editor, event) -> editor.get(Guides.class).scrolling().follow()));
    }

    private static void checkColumns(String written) {
        if (!written.matches("([-+]?\\d{1,6}(,|$))*")) {
            throw new EditorException("must be a comma list of columns, such as 80,+1");
        }
    }

    private static void checkWidths(String written) {
        if (!written.isEmpty()) {
            new OptionType.Stops().parse(written);
        }
    }
}
