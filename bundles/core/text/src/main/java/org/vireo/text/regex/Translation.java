package org.vireo.text.regex;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A parsed pattern.
 *
 * @param required what finds the places worth trying, if anything can
 * @param captures how many groups are kept, the user's and the markers
 * @param groups the number of each of the user's groups among those
 */
record Translation(
        Term root,
        @Nullable RequiredBytes required,
        boolean ignoreCase,
        Set<Trait> traits,
        int captures,
        List<Integer> groups,
        Markers markers) {

    enum Trait {
        SPANS_LINES,
        /** It has {@code \_.} or {@code \_[ ]}, with which a match may well run to the end of the text. */
        REACHES_FAR,
        LOOKS_BEHIND,
        TESTS_PLACES
    }

    /** The numbers of the empty groups that stand for {@code \=}, {@code \zs} and {@code \ze}. */
    record Markers(List<Integer> cursor, List<Integer> start, List<Integer> end) {}

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    boolean spansLines() {
        return has(Trait.SPANS_LINES);
    }

    boolean isBeyondJoni() {
        return has(Trait.LOOKS_BEHIND) || has(Trait.TESTS_PLACES);
    }
}
