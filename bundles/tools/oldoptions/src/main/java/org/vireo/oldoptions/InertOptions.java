package org.vireo.oldoptions;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.option.Option;

/** Options that old start-up files set, and that mean nothing here. They are accepted so that those files run. */
final class InertOptions {
    private static final String BLOCKS = "it is about the blocks of elvis's session file.";
    private static final String IN_ELVIS = "it has none in elvis either.";
    private static final String SLOW_LINES = "it is for lines of 1200 baud and less.";

    static final List<Option> ALL = List.of(
            number("blkcache cache", 0, BLOCKS),
            number("blkfill bfill", 0, BLOCKS),
            number("blkgrow bgr", 0, BLOCKS),
            number("blkhash hash", 0, BLOCKS),
            number("blkhit bh", 0, BLOCKS),
            number("blkmiss bm", 0, BLOCKS),
            number("blksize bsz", 2048, BLOCKS).reporting(in -> 2048L),
            number("blkwrite bw", 0, BLOCKS),
            number("codepage cpg", 65_001, "it is for the console of old Windows, where Vireo has a window of its own.")
                    .in("win32"),
            Option.string(
                            "encoding enc",
                            GLOBAL,
                            "utf-8",
                            "it says how Vim holds text, and Vireo holds UTF-8. See fileencoding.")
                    .withoutEffect(),
            number("hardtabs ht", 8, "it has none in elvis or nvi either."),
            flag("more mo", false, IN_ELVIS),
            flag("novice", false, IN_ELVIS),
            number("pollfrequency pf", 20, "it says how often elvis looks for ^C, which Vireo hears at once."),
            flag("redraw re", false, "it has none in elvis or nvi either."),
            flag("slowopen slow", false, "it has none in nvi either."),
            flag("sourceany", false, "it has none in nvi either. Another user's .exrc is never run."),
            flag("ttyfast tf", true, "it is for slow terminals. Only what has changed is ever drawn."),
            number("w300", 0, SLOW_LINES),
            number("w1200", 0, SLOW_LINES));

    private InertOptions() {}

    private static Option number(String names, long initial, String why) {
        return Option.number(names, GLOBAL, initial, 0, Integer.MAX_VALUE, why).withoutEffect();
    }

    private static Option flag(String names, boolean initial, String why) {
        return Option.flag(names, GLOBAL, initial, why).withoutEffect();
    }
}
