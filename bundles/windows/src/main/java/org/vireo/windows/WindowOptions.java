package org.vireo.windows;

import static org.vireo.api.option.Option.Scope.GLOBAL;
import static org.vireo.api.option.Option.Scope.WINDOW;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Area;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The options about how a window shows its text, and how large it is. */
final class WindowOptions {
    private WindowOptions() {}

    static List<Option> all() {
        List<Option> all = new ArrayList<>(displayOptions());
        all.addAll(sizeOptions());
        all.addAll(viewOptions());
        return Risk.HARMLESS.of(all);
    }

    private static List<Option> viewOptions() {
        return List.of(
                Option.flag("number nu", WINDOW, false, "Whether lines are shown with their numbers."),
                Option.flag("list li", WINDOW, false, "Whether tabs are shown as ^I, and line ends as $."),
                Option.flag(
                        "wrap", WINDOW, true, "Whether long lines go on in the rows below, rather than off the side."),
                Option.flag("leftright", WINDOW, false, "Nvi's view of nowrap.")
                        .viewing(in -> !in.flag("wrap"), (in, value) -> in.set("wrap", !(Boolean) value)),
                Option.number("sidescroll ss", WINDOW, 8, 1, 999, "The least number of columns to scroll sideways by."),
                Option.number(
                        "scrolloff so",
                        GLOBAL,
                        0,
                        0,
                        999,
                        "How many lines to keep on view above and below the cursor."),
                Option.number("windowid id", WINDOW, 0, 0, Integer.MAX_VALUE, "The window's number.")
                        .reporting(in -> (long) windowOf(in).id()),
                Option.flag("splitbelow", GLOBAL, false, "Whether :split puts the new window below."),
                Option.flag("splitright spr", GLOBAL, false, "Whether :vsplit puts the new window on the right."),
                Option.number("laststatus ls", GLOBAL, 1, 1, 2, "With 2, even a lone window has a status line."));
    }

    private static List<Option> sizeOptions() {
        return List.of(
                Option.number(
                        "nearscroll ns",
                        GLOBAL,
                        0,
                        0,
                        999,
                        "How many lines beyond the window the cursor may go and be scrolled to, rather than centred; 0 for about half a window."),
                Option.number(
                                "columns cols co",
                                WINDOW,
                                80,
                                1,
                                9999,
                                "The window's width. Setting it resizes the window, where that can be done.")
                        .viewing(
                                in -> (long) windowOf(in).area().width(),
                                (in, size) -> resize(in, false, ((Long) size).intValue())),
                Option.number(
                                "lines rows",
                                WINDOW,
                                24,
                                2,
                                9999,
                                "The window's height, with the row below it. Setting it resizes the window, where that can be done.")
                        .viewing(
                                in -> windowOf(in).area().height() + 1L,
                                (in, size) -> resize(in, true, ((Long) size).intValue())));
    }

    /** A window takes room from its neighbours. One that has the screen to itself can only grow with the screen. */
    private static void resize(Settings settings, boolean height, int size) {
        Editor editor = settings.owner(Editor.class);
        Windows windows = editor.get(Windows.class);
        Window window = windowOf(settings);
        Area area = window.area();
        if (windows.visible().size() > 1 || windows.desk().isPresent()) {
            windows.setSize(window, height ? area.width() : size, height ? size - 1 : area.height());
        } else if (editor.get(Screen.class)
                        .device()
                        .filter(device -> !device.isGraphical())
                        .isEmpty()
                && editor.extensions().find(Option.class, "xrows").isPresent()) {
            editor.get(Options.class).assign(settings, height ? "xrows" : "xcolumns", (long) size, true);
        } else if (size != (height ? area.height() + 1 : area.width())) {
            editor.get(Messages.class).info("The size of a lone window is the terminal's");
        }
    }

    private static List<Option> displayOptions() {
        return List.of(
                Option.string(
                        "bufdisplay bd",
                        Option.Scope.FILE,
                        DisplayChoice.NORMAL,
                        "The display mode that the buffer starts in. A language may follow syntax."),
                Option.flag(
                        "initialsyntax isyn",
                        Option.Scope.FILE,
                        false,
                        "Whether the buffer starts in the mode syntax, whatever bufdisplay is."),
                Option.string(
                                "display mode",
                                WINDOW,
                                DisplayChoice.NORMAL,
                                "The window's display mode; :display sets it.")
                        .reporting(in -> windowOf(in).display().actual()),
                Option.flag(
                        "showmarkups smu", GLOBAL, false, "Whether a formatted page shows the markup at the cursor."),
                Option.number(
                                "displaytime",
                                GLOBAL,
                                5000,
                                100,
                                Integer.MAX_VALUE,
                                "How many milliseconds a display mode may take over one screen before it is dropped.")
                        .rated(Risk.CONTAINED));
    }

    /** The settings of a buffer, or the global ones, stand for the current window. */
    private static EditorWindow windowOf(Settings settings) {
        return (EditorWindow)
                (settings.owner(Object.class) instanceof Window window
                        ? window
                        : settings.owner(Editor.class).get(Windows.class).current());
    }
}
