package org.vireo.ui.gui;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.event.Event;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Screen;

/** The options about the window. They can be set under any interface, so one start-up file serves all. */
final class GuiOptions {
    private static final String ONE_WINDOW = "there is one window, which the window manager places and iconifies.";
    private static final String POINTER = "the pointer is never moved.";

    private GuiOptions() {}

    /** A start-up file may name the three fonts in any order. */
    static void followFont(Editor editor, Event unused) {
        Settings settings = editor.get(Options.class).global();
        if (!settings.get(OptionKeys.INITIALIZING)) {
            settings.set("boldfont", "");
            settings.set("italicfont", "");
        }
    }

    static List<Option> all() {
        List<Option> all = new ArrayList<>(Option.in(
                "gui",
                List.of(
                        Option.string(
                                "font fnt guifont gfn",
                                GLOBAL,
                                "",
                                "The window's font, as family*points; empty for the system's fixed one. After start-up, a change empties boldfont and italicfont."),
                        Option.flag("scrollbar sb", GLOBAL, true, "Whether the window has a scrollbar."),
                        Option.flag("toolbar tb", GLOBAL, true, "Whether the window has a toolbar."),
                        Option.flag("statusbar stb xstat", GLOBAL, true, "Whether the window has a status bar."),
                        Option.number(
                                "scrollwheelspeed sws",
                                GLOBAL,
                                2,
                                -999,
                                999,
                                "The lines that a notch of the wheel scrolls in the window; negative to reverse it."),
                        Option.string("iconimage ii", GLOBAL, "", "the icon is built in.")
                                .withoutEffect(),
                        Option.flag("scrollbgimage sbi", GLOBAL, true, "there is no background image.")
                                .withoutEffect())));
        all.add(Option.flag("menubar mb mbar", GLOBAL, true, "Whether the window has a menu bar.")
                .in("windows"));
        all.add(Option.string("gui", GLOBAL, "", "The interface in use: gui, termcap or, with no screen, script.")
                .reporting(in -> in.owner(Editor.class)
                        .get(Screen.class)
                        .device()
                        .map(device -> device.isGraphical() ? "gui" : "termcap")
                        .orElse("script")));
        all.addAll(Option.in("x11", looks()));
        all.addAll(Option.in("x11", behaviour()));
        all.addAll(Option.in("x11", inert()));
        return Risk.HARMLESS.of(all);
    }

    private static List<Option> looks() {
        return List.of(
                Option.string("boldfont xfb", GLOBAL, "", "The font of bold text; empty to derive it from font."),
                Option.string("italicfont xfi", GLOBAL, "", "The font of italic text; empty to derive it from font."),
                Option.string(
                        "controlfont xfc",
                        GLOBAL,
                        "variable",
                        "The font of the toolbar and the status bar; variable for the system's."),
                Option.flag("antialias aa", GLOBAL, true, "Whether the edges of the window's text are smoothed."),
                Option.number(
                        "aasqueeze aas",
                        GLOBAL,
                        4,
                        -10,
                        10,
                        "Pixels taken from the height of each row. At 4, rows are as the font has them."),
                Option.number("borderwidth xbw", GLOBAL, 1, 0, 200, "The pixels of margin around the text."),
                Option.flag("scrollbarleft xsl", GLOBAL, false, "Whether the scrollbar is on the left."),
                Option.number("scrollbarwidth xsw", GLOBAL, 14, 5, 40, "The scrollbar's width in pixels."),
                Option.oneOf(
                        "textcursor tc",
                        GLOBAL,
                        List.of("xor", "hollow", "opaque"),
                        "How the block cursor is drawn: with its character reversed, as an outline, or solid."),
                Option.number(
                        "blinktime xbt",
                        GLOBAL,
                        5,
                        0,
                        10,
                        "Tenths of a second that the cursor is shown and hidden for; 0 for a steady one."),
                Option.number(
                        "xrows xlines",
                        GLOBAL,
                        34,
                        3,
                        500,
                        "The window's height in rows. Setting it resizes the window."),
                Option.number(
                        "xcolumns xcols",
                        GLOBAL,
                        80,
                        12,
                        1000,
                        "The window's width in columns. Setting it resizes the window."),
                Option.number(
                        "firstx xpos",
                        GLOBAL,
                        -1,
                        -1,
                        32_000,
                        "The pixels from the screen's left edge to the window; -1 leaves it to the window manager."),
                Option.number(
                        "firsty ypos",
                        GLOBAL,
                        -1,
                        -1,
                        32_000,
                        "The pixels from the screen's top edge to the window; -1 leaves it to the window manager."),
                Option.string("submit Submit", GLOBAL, "Submit", "The label of the button that accepts a dialog."),
                Option.string("cancel Cancel", GLOBAL, "Cancel", "The label of the button that dismisses a dialog."),
                Option.string("help Help", GLOBAL, "Help", "The label of the Help menu."));
    }

    private static List<Option> behaviour() {
        return List.of(
                Option.number(
                        "dblclicktime xdct",
                        GLOBAL,
                        3,
                        1,
                        100,
                        "The most tenths of a second between the clicks of a double click in the window."),
                Option.oneOf(
                        "altkey metakey",
                        GLOBAL,
                        List.of("setbit", "control-O", "ignore", "escape"),
                        "What Alt does to a character that vi has no map for in the window: add 128, put ^O or Esc before it, or nothing."),
                Option.string(
                                "stopshell ssh",
                                GLOBAL,
                                "xterm &",
                                "The command that :shell, :stop and ^Z run in the window, to open a terminal.")
                        .rated(Risk.CONTAINED));
    }

    private static List<Option> inert() {
        return Stream.of(
                        Option.flag("autoiconify aic", GLOBAL, false, ONE_WINDOW),
                        Option.flag("focusnew fn", GLOBAL, true, ONE_WINDOW),
                        Option.flag("iconic", GLOBAL, false, ONE_WINDOW),
                        Option.number("stagger", GLOBAL, 0, -9999, 9999, ONE_WINDOW),
                        Option.flag("icon", GLOBAL, true, "the icon is built in."),
                        Option.oneOf("warpto wt", GLOBAL, List.of("don't", "scrollbar", "origin", "corners"), POINTER),
                        Option.flag("warpback xwb", GLOBAL, false, POINTER),
                        Option.number(
                                "scrollbartime xst",
                                GLOBAL,
                                4,
                                0,
                                9999,
                                "the scrollbar has no buttons to hold the pointer on."),
                        Option.number("outlinemono om", GLOBAL, 2, 0, 3, "it is for monochrome X terminals."),
                        Option.flag("synccursor xsync", GLOBAL, false, "it worked round a fault of XFree86."),
                        Option.string(
                                "xencoding xe", GLOBAL, "*-*", "fonts are chosen by family, and all are Unicode."),
                        Option.number(
                                "secret",
                                GLOBAL,
                                0,
                                0,
                                Integer.MAX_VALUE,
                                "remote control is guarded by its folder, not through the X server."))
                .map(Option::withoutEffect)
                .toList();
    }
}
