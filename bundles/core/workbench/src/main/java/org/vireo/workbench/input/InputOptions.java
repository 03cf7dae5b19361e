package org.vireo.workbench.input;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.event.Event;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;

/** The options for maps, for typing, and for the command line. */
final class InputOptions {
    private static final List<String> CLEANING = List.of("bs", "short", "long", "input", "ex");

    private InputOptions() {}

    static List<Option> ofMaps() {
        return List.of(
                Option.flag("remap", GLOBAL, true, "Whether the keys that a map gives are mapped again.")
                        .rated(Risk.CONTAINED),
                Option.string(
                                "mapmode mm",
                                Option.Scope.BUFFER,
                                "",
                                "Which of the maps that were given a mode= flag apply.")
                        .rated(Risk.CONTAINED),
                Option.string(
                                "mapleader",
                                GLOBAL,
                                "\\",
                                "The keys that <Leader> stands for in the maps defined from now on.")
                        .rated(Risk.CONTAINED),
                Option.oneOf(
                        "maptrace mt",
                        GLOBAL,
                        List.of("off", "run", "step"),
                        "Whether the keys of a running map or macro are shown; step also waits before each."),
                Option.oneOf(
                        "maplog mlog",
                        GLOBAL,
                        List.of("off", "reset", "append"),
                        "Whether what maptrace shows goes to the buffer \"Elvis map log\"; reset empties that first."),
                Option.flag(
                        "optimize op opt",
                        GLOBAL,
                        true,
                        "Whether drawing waits until a map or macro has ended, rather than following each command."),
                Option.number(
                        "animation anim",
                        GLOBAL,
                        3,
                        1,
                        999_999,
                        "While a map loops, the screen is drawn once in so many rounds."),
                Option.flag(
                        "lazyredraw lz",
                        GLOBAL,
                        false,
                        "Whether nothing is drawn during a map or macro, whatever optimize and animation say."));
    }

    static List<Option> ofTimeouts() {
        return List.of(
                Option.flag("timeout to", GLOBAL, true, "Whether a partly typed map is given up after usertime."),
                Option.number(
                        "usertime ut",
                        GLOBAL,
                        15,
                        0,
                        9999,
                        "Tenths of a second to wait for the rest of a map; 0 for ever."),
                Option.number("timeoutlen tm", GLOBAL, 1500, 0, 999_900, "Vim's view of usertime, in milliseconds.")
                        .viewing(
                                in -> in.number("usertime") * 100,
                                (in, value) -> in.set("usertime", Math.max(1, ((Long) value + 50) / 100))),
                Option.number(
                        "keytime kt",
                        GLOBAL,
                        3,
                        0,
                        9999,
                        "Tenths of a second to wait for the rest of a map that starts with Esc."),
                Option.number("escapetime", GLOBAL, 3, 0, 9999, "nvi's view of keytime.")
                        .viewing(in -> in.get("keytime"), (in, value) -> in.set("keytime", value)),
                Option.flag(
                        "ttimeout",
                        GLOBAL,
                        false,
                        "Whether what starts with Esc is given up in time even with notimeout."),
                Option.number(
                        "ttimeoutlen ttm",
                        GLOBAL,
                        -1,
                        -1,
                        999_900,
                        "Milliseconds to wait after Esc for the rest of a map, or of a key's sequence on a slow line; -1 for keytime."));
    }

    static List<Option> ofTyping() {
        return List.of(
                Option.flag(
                        "digraph dig dg",
                        GLOBAL,
                        false,
                        "Whether a character, Backspace and another character make a digraph."),
                Option.flag(
                        "paste",
                        GLOBAL,
                        false,
                        "Whether typed text goes in as it is: no maps, abbreviations, indenting or wrapping."),
                Option.someOf(
                        "cleantext ct",
                        GLOBAL,
                        CLEANING,
                        "long",
                        "When old text leaves the screen before Esc: once erased (bs), or on the command line (ex); at a change within a line (short) or over several (long); at any typing (input)."),
                Option.flag(
                        "wildmenu wmnu",
                        GLOBAL,
                        false,
                        "Whether Tab on the command line shows its matches in a row, for Left and Right to choose from."),
                Option.of(
                        "wildmode wim",
                        GLOBAL,
                        new OptionType.Checked(Wildcard::check),
                        "full",
                        "What each Tab in turn does on the command line: full cycles, longest adds what is shared, list lists."),
                Option.string("cedit", GLOBAL, "", "The key that, on the command line, opens its history in a window.")
                        .rated(Risk.CONTAINED),
                Option.string("filec", GLOBAL, "", "The key that, on the command line, completes a file name.")
                        .rated(Risk.CONTAINED),
                Option.number("history hi", GLOBAL, 200, 0, 10_000, "How many lines each history keeps.")
                        .rated(Risk.CONTAINED),
                Option.string("historyfile", GLOBAL, "", "Where histories are kept between runs; empty for nowhere.")
                        .rated(Risk.CONTAINED));
    }

    /** Traditional vi leaves old text on view while it is typed over, and Vim does not. */
    static void followCompatible(Editor editor, Event event) {
        Settings settings = editor.get(Options.class).global();
        settings.set(OptionKeys.CLEANTEXT, settings.get(OptionKeys.COMPATIBLE) ? "long" : String.join(",", CLEANING));
    }
}
