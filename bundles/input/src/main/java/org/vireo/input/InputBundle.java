package org.vireo.input;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.SavedState;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the keyboard, the line editor, the map commands and their options. */
public final class InputBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Maps.class, Maps::new));
        registry.add(SavedState.class, new SavedState("maps", MapScript::of));
        registry.add(Part.class, Part.of(Keyboard.class, MappingKeyboard::new));
        registry.add(Part.class, Part.of(LineEditor.class, Prompts::new));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(MapCommands.all()));
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.flag("remap", GLOBAL, true, "Whether the keys that a map gives are mapped again.")
                                .rated(Risk.CONTAINED),
                        Option.flag(
                                "timeout to", GLOBAL, true, "Whether a partly typed map is given up after usertime."),
                        Option.number(
                                "usertime ut",
                                GLOBAL,
                                15,
                                0,
                                9999,
                                "Tenths of a second to wait for the rest of a map; 0 for ever."),
                        Option.number(
                                        "timeoutlen tm",
                                        GLOBAL,
                                        1500,
                                        0,
                                        999_900,
                                        "Vim's view of usertime, in milliseconds.")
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
                        Option.number("history hi", GLOBAL, 200, 0, 10_000, "How many lines each history keeps.")
                                .rated(Risk.CONTAINED),
                        Option.string(
                                        "historyfile",
                                        GLOBAL,
                                        "",
                                        "Where histories are kept between runs; empty for nowhere.")
                                .rated(Risk.CONTAINED))));
    }
}
