package org.vireo.text.regex;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Part;
import org.vireo.api.event.RepeatMemory;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;

/** Offers patterns, searching and their options. */
public final class RegexServices {
    private RegexServices() {}

    public static void offerTo(Registry registry) {
        registry.add(
                RepeatMemory.class,
                new RepeatMemory(
                        "n", editor -> editor.get(Search.class) instanceof LastSearch last ? last.keep() : () -> {}));
        registry.add(Part.class, Part.of(Patterns.class, PatternCompiler::new));
        registry.add(Part.class, Part.of(Search.class, LastSearch::new));
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.flag("magic ma", GLOBAL, true, "Whether . [ * ~ and & are special without a backslash."),
                        Option.string(
                                "magicchar mac",
                                GLOBAL,
                                "^$.[*",
                                "Under magic, which of ^$.[*+?(){| are special without a backslash. The others need one."),
                        Option.flag(
                                "magicname man",
                                GLOBAL,
                                false,
                                "Whether $name in a pattern or replacement is that option's value."),
                        Option.flag(
                                "magicperl map",
                                GLOBAL,
                                false,
                                "Whether \\b and \\B match at a word's edge, and away from one."),
                        Option.flag(
                                "saveregexp sre",
                                GLOBAL,
                                true,
                                "Whether patterns are remembered, for n and for an empty pattern."),
                        Option.flag("ignorecase ic", GLOBAL, false, "Whether patterns match letters in either case."),
                        Option.flag(
                                "smartcase scs", GLOBAL, false, "Whether a capital in a pattern overrides ignorecase."),
                        Option.flag(
                                "iclower",
                                GLOBAL,
                                false,
                                "Whether a pattern with no capital matches letters in either case."),
                        Option.flag(
                                "extended",
                                GLOBAL,
                                false,
                                "Whether patterns are as in egrep: + ? | ( ) and { are special without a backslash."),
                        Option.flag(
                                "overstrike",
                                GLOBAL,
                                false,
                                "Whether a pattern that has no backspace passes by what a backspace strikes over."),
                        Option.flag("wrapscan ws", GLOBAL, true, "Whether searches go round the end of the buffer."),
                        Option.flag(
                                "hlsearch hls",
                                GLOBAL,
                                false,
                                "Whether the matches of the last search are highlighted."))));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "noh[lsearch]",
                                ExCommand.Range.NONE,
                                "Stop highlighting matches until the next search.",
                                call -> ((LastSearch) call.get(Search.class)).dim())
                        .rated(Risk.HARMLESS));
    }
}
