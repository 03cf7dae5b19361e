package org.vireo.workbench.windows;

import static org.vireo.api.option.Option.Scope.GLOBAL;
import static org.vireo.api.option.Option.Scope.WINDOW;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The options about how a window shows its text. */
final class WindowOptions {
    private WindowOptions() {}

    static List<Option> all() {
        List<Option> all = new ArrayList<>(displayOptions());
        all.addAll(SizeOptions.ALL);
        all.addAll(viewOptions());
        all.addAll(edgeOptions());
        return Risk.HARMLESS.of(all);
    }

    private static List<Option> viewOptions() {
        return List.of(
                Option.flag("number nu", WINDOW, false, "Whether lines are shown with their numbers."),
                Option.oneOf(
                        "signcolumn scl",
                        WINDOW,
                        List.of("auto", "yes", "no"),
                        "Whether there is a gutter for signs. With auto, while the buffer has any."),
                Option.flag("list li", WINDOW, false, "Whether tabs are shown as ^I, and line ends as $."),
                Option.flag(
                        "wrap", WINDOW, true, "Whether long lines go on in the rows below, rather than off the side."),
                Option.flag("leftright", WINDOW, false, "Nvi's view of nowrap.")
                        .viewing(
                                in -> !in.get(OptionKeys.WRAP),
                                (in, value) -> in.set(OptionKeys.WRAP, !(Boolean) value)),
                Option.number(
                        "sidescroll ss",
                        WINDOW,
                        8,
                        0,
                        999,
                        "The least number of columns to scroll sideways by; 0 for half the window."),
                Option.number(
                        "nearscroll ns",
                        GLOBAL,
                        -1,
                        -1,
                        999,
                        "How many lines beyond the window the cursor may go and be scrolled to, rather than centred; -1 for about half a window."),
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
                Option.number(
                        "laststatus ls",
                        GLOBAL,
                        1,
                        0,
                        2,
                        "With 2, even a lone window has a status line. 0 is the same as 1."));
    }

    private static List<Option> edgeOptions() {
        return List.of(
                Option.flag(
                        "relativenumber rnu",
                        WINDOW,
                        false,
                        "Whether lines are shown with their distance from the cursor's."),
                Option.number("numberwidth nuw", WINDOW, 4, 1, 20, "The least number of columns for line numbers."),
                Option.number("foldcolumn fdc", WINDOW, 0, 0, 12, "The width of a gutter that marks folds."),
                Option.flag("linebreak lbr", WINDOW, false, "Whether long lines wrap between words."),
                Option.string(
                        "breakat brk", GLOBAL, " \t!@*-+;:,./?", "The characters after which linebreak ends a row."),
                Option.flag(
                        "breakindent bri", WINDOW, false, "Whether a wrapped line's later rows are indented as it is."),
                Option.of(
                        "breakindentopt briopt",
                        WINDOW,
                        new OptionType.Checked(Continuation::check),
                        "",
                        "For breakindent: min:N columns are left for text, shift:N adds to the indent, and sbr puts showbreak before it."),
                Option.string("showbreak sbr", WINDOW, "", "What starts a wrapped line's later rows."),
                Option.number(
                        "sidescrolloff siso",
                        WINDOW,
                        0,
                        0,
                        999,
                        "How many columns to keep on view on each side of the cursor, under nowrap."),
                Option.of(
                        "fillchars fcs",
                        WINDOW,
                        new OptionType.Checked(FillChars::check),
                        "",
                        "The characters for stl, stlnc, vert, fold, foldopen, foldclose, foldsep, diff and eob, such as vert:│,eob:·."),
                Option.number(
                        "showtabline stal",
                        GLOBAL,
                        1,
                        0,
                        2,
                        "When the tab pages are named: never, if there are several, or always."));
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
    static EditorWindow windowOf(Settings settings) {
        return (EditorWindow)
                (settings.owner(Object.class) instanceof Window window
                        ? window
                        : settings.owner(Editor.class).get(Windows.class).current());
    }
}
