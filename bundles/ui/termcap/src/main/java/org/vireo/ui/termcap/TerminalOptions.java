package org.vireo.ui.termcap;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.event.Events;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** The options about the terminal, and what those that describe it have been set to. */
final class TerminalOptions {
    private static final int SMALLEST = 2;
    private static final int LARGEST = 2000;

    private String term;
    private int rows;
    private int columns;
    private ColorDepth found = ColorDepth.NONE;

    /** What {@code termguicolors} has been set to; null until then. */
    private @Nullable Boolean exactColors;

    TerminalOptions(Editor editor) {
        term = editor.host().variable("TERM").orElse("dumb");
    }

    static List<Option> all() {
        List<Option> all = new ArrayList<>(Option.in(
                "tcap",
                List.of(
                        Option.string(
                                        "term ttytype tty",
                                        GLOBAL,
                                        "",
                                        "The kind of terminal, whose description in terminfo is followed. It starts as $TERM, and is $TERM to programs.")
                                .rated(Risk.CONTAINED)
                                .viewing(in -> of(in).term, (in, value) -> {
                                    of(in).term = (String) value;
                                    in.owner(Editor.class).get(Events.class).fire("TermChanged", (String) value);
                                }),
                        Option.number(
                                        "ttyrows ttylines",
                                        GLOBAL,
                                        24,
                                        0,
                                        LARGEST,
                                        "The screen's height. Setting it overrules the terminal, and is $LINES to programs, until that is resized or this is set to 0.")
                                .viewing(
                                        in -> measure(in, UserInterface.Device::rows, of(in).rows(24)),
                                        (in, value) -> of(in).rows = ((Long) value).intValue()),
                        Option.number(
                                        "ttycolumns ttycols",
                                        GLOBAL,
                                        80,
                                        0,
                                        LARGEST,
                                        "The screen's width, and $COLUMNS. It is set like ttyrows.")
                                .viewing(
                                        in -> measure(in, UserInterface.Device::columns, of(in).columns(80)),
                                        (in, value) -> of(in).columns = ((Long) value).intValue()),
                        Option.flag("ttyitalic ttyi", GLOBAL, true, "Whether the terminal is asked for italics."),
                        Option.flag(
                                "ttyunderline ttyu",
                                GLOBAL,
                                true,
                                "Whether text that has a background colour may be underlined."),
                        Option.flag(
                                "ttywrap ttyw",
                                GLOBAL,
                                true,
                                "Whether the terminal is trusted not to scroll when its very last cell is written."))));
        all.add(Option.flag(
                        "termguicolors tgc",
                        GLOBAL,
                        false,
                        "Whether the terminal is sent exact colours, and :highlight prefers guifg. It starts on if the terminal is known to take them.")
                .viewing(
                        in -> of(in).depth(of(in).found) == ColorDepth.DIRECT
                                || Boolean.TRUE.equals(of(in).exactColors),
                        (in, on) -> of(in).exactColors = (Boolean) on));
        all.add(Option.flag(
                "restorescreen rs",
                GLOBAL,
                true,
                "Whether the terminal gets back what it showed, at exit and for shell commands."));
        all.add(
                Option.of(
                        "mouse",
                        GLOBAL,
                        new OptionType.Letters("anvicr"),
                        "",
                        "The modes in which a terminal's mouse works: normal, visual, insert, command line (c or r), or a for all."));
        return Risk.HARMLESS.of(all);
    }

    String term() {
        return term;
    }

    void setTerm(String name) {
        term = name;
    }

    void noteDepth(ColorDepth depth) {
        found = depth;
    }

    /** A terminal with no colours, or whose user wants none, is never sent any. */
    ColorDepth depth(ColorDepth described) {
        if (exactColors == null || described == ColorDepth.NONE) {
            return described;
        }
        return exactColors ? ColorDepth.DIRECT : described == ColorDepth.DIRECT ? ColorDepth.INDEXED : described;
    }

    int rows(int measured) {
        return rows > 0 ? Math.max(SMALLEST, rows) : measured;
    }

    int columns(int measured) {
        return columns > 0 ? Math.max(SMALLEST, columns) : measured;
    }

    /** Only a size that overrules the terminal's: a program that is given one no longer follows a resize. */
    Map<String, String> sizeVariables() {
        Map<String, String> variables = new HashMap<>();
        if (rows > 0) {
            variables.put("LINES", Integer.toString(rows(0)));
        }
        if (columns > 0) {
            variables.put("COLUMNS", Integer.toString(columns(0)));
        }
        return variables;
    }

    void forgetSize() {
        rows = 0;
        columns = 0;
    }

    private static TerminalOptions of(Settings settings) {
        return settings.owner(Editor.class).get(TerminalOptions.class);
    }

    private static Long measure(Settings settings, Function<UserInterface.Device, Integer> side, int withNoScreen) {
        return (long) settings.owner(Editor.class)
                .get(Screen.class)
                .device()
                .map(side)
                .orElse(withNoScreen);
    }
}
