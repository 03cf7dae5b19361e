package org.vireo.text.regex;

import org.joni.Region;

/** Runs a pattern over one array. */
interface Engine {
    /** Where a match starts, at {@code from} or, unless it is {@code anchored}, up to a bound; negative if nowhere. */
    int run(int from, int bound, boolean anchored);

    /** The groups of the match last found, to keep. */
    Region groups();
}
