package org.vireo.windows;

import static org.vireo.api.option.Option.Scope.GLOBAL;
import static org.vireo.api.option.Option.Scope.WINDOW;

import java.util.List;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Windows;

/** Offers the windows, their commands and their options. */
public final class WindowsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Windows.class, WindowList::new));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(WindowCommands.ALL));
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.flag("number nu", WINDOW, false, "Whether lines are shown with their numbers."),
                        Option.flag("list li", WINDOW, false, "Whether tabs are shown as ^I, and line ends as $."),
                        Option.flag(
                                "wrap",
                                WINDOW,
                                true,
                                "Whether long lines go on in the rows below, rather than off the side."),
                        Option.flag("leftright", WINDOW, false, "Nvi's view of nowrap.")
                                .viewing(in -> !in.flag("wrap"), (in, value) -> in.set("wrap", !(Boolean) value)),
                        Option.number(
                                "sidescroll ss",
                                WINDOW,
                                8,
                                1,
                                999,
                                "The least number of columns to scroll sideways by."),
                        Option.number(
                                "scrolloff so",
                                GLOBAL,
                                0,
                                0,
                                999,
                                "How many lines to keep on view above and below the cursor."),
                        Option.string(
                                "bufdisplay bd",
                                Option.Scope.FILE,
                                "normal",
                                "The display mode that the buffer is shown in."),
                        Option.flag("splitbelow", GLOBAL, false, "Whether :split puts the new window below."),
                        Option.flag(
                                "splitright spr", GLOBAL, false, "Whether :vsplit puts the new window on the right."),
                        Option.number(
                                "laststatus ls", GLOBAL, 1, 1, 2, "With 2, even a lone window has a status line."))));
    }
}
