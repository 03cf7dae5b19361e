package org.vireo.guides;

import java.util.List;
import java.util.stream.Collectors;
import org.vireo.api.core.Part;
import org.vireo.api.edit.ObjectFinder;
import org.vireo.api.event.Listener;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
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
    "Option/cul"
})
@Uses({ObjectFinder.class, Options.class, Windows.class})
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
                Option.flag("cursorline cul", Option.Scope.WINDOW, false, "Whether the cursor's line is highlighted."));
        registry.addAll(Option.class, Risk.HARMLESS.of(options));
        registry.add(Part.class, Part.of(Guides.class, Guides::new));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "guides",
                        options.stream().map(Option::name).collect(Collectors.toSet()),
                        (editor, event) -> editor.get(Guides.class)));
    }

    private static void checkWidths(String written) {
        if (!written.isEmpty()) {
            new OptionType.Stops().parse(written);
        }
    }
}
