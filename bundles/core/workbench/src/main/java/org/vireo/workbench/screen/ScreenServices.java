package org.vireo.workbench.screen;

import static org.vireo.api.option.Option.Scope.GLOBAL;
import static org.vireo.api.option.Option.Scope.WINDOW;

import java.util.List;
import org.vireo.api.core.MessageDisplay;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Picker;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.workbench.picker.FuzzyPicker;

/** Offers the screen and its options. */
public final class ScreenServices {
    private ScreenServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(MessageArea.class, editor -> new MessageArea()));
        registry.add(MessageDisplay.class, new ScreenMessages());
        registry.add(Part.class, Part.of(Screen.class, Composer::new));
        registry.add(Part.class, Part.of(Overlays.class, OverlayStack::new));
        registry.add(Part.class, Part.of(Picker.class, FuzzyPicker::new));
        registry.add(Part.class, Part.of(StatusItems.class, StatusItems::new));
        registry.add(
                Option.class,
                Option.of(
                                "statusline stl",
                                WINDOW,
                                new OptionType.Checked(StatusFormat::check),
                                "",
                                "What a status line shows, in Vim's % items; empty for the usual.")
                        .rated(Risk.CONTAINED));
        registry.add(Part.class, Part.of(InputCounter.class, InputCounter::new));
        registry.add(Option.class, InputCounter.OPTION.rated(Risk.HARMLESS));
        registry.addAll(Option.class, Risk.HARMLESS.of(ShowOption.OPTIONS));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "redr[aw]",
                                ExCommand.Range.NONE,
                                "Draw the whole screen again.",
                                call -> {
                                    call.get(Screen.class).device().ifPresent(UserInterface.Device::invalidate);
                                    call.get(Screen.class).redraw();
                                },
                                ExCommand.Takes.BANG)
                        .rated(Risk.HARMLESS));

        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(
                        List.of(
                                Option.flag(
                                        "ruler ru", WINDOW, false, "Whether the cursor's line and column are shown."),
                                Option.flag(
                                        "matchparen",
                                        GLOBAL,
                                        false,
                                        "Whether the bracket at the cursor and its partner are highlighted."),
                                Option.of(
                                        "guicursor gcr",
                                        GLOBAL,
                                        new OptionType.Checked(CursorShapes::check),
                                        "",
                                        "The cursor's shape in each mode, such as i:ver25,r:hor20; empty leaves it alone."),
                                Option.flag(
                                        "showcmd sc",
                                        GLOBAL,
                                        false,
                                        "Whether the keys of an unfinished command are shown."),
                                Option.flag(
                                        "flash vbell visualbell vb",
                                        GLOBAL,
                                        false,
                                        "Whether the screen flashes in place of the bell."),
                                Option.flag(
                                        "showmode smd",
                                        WINDOW,
                                        false,
                                        "Whether the mode is shown. Under compatible it is in the corner, after a * if there are unsaved changes."))));
    }
}
