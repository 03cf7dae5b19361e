package org.vireo.vi.motion;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/**
 * Where a motion ends.
 *
 * @param goal the column that up and down should aim for afterwards, if not this one
 */
public record Target(long offset, Kind kind, OptionalLong goal, Set<Trait> traits) {
    /** What an operator takes. */
    public enum Kind {
        EXCLUSIVE,
        INCLUSIVE,
        LINES
    }

    /** What else sets a motion apart. */
    public enum Trait {
        /** It is noted in the jump list. */
        JUMP,
        /** It got only part of the way: the cursor moves, but the command fails. */
        FELL_SHORT,
        /** An operator takes just these characters, even if they end at the start of a line. */
        EXACT,
        /** It ends at its goal column, even where that has no character. */
        BY_COLUMN,
        /** It makes a selection longer, and leaves its shape alone. */
        EXTENDS
    }

    public static Optional<Target> exclusive(long offset) {
        return Optional.of(new Target(offset, Kind.EXCLUSIVE, OptionalLong.empty(), Set.of()));
    }

    static Optional<Target> inclusive(long offset) {
        return Optional.of(new Target(offset, Kind.INCLUSIVE, OptionalLong.empty(), Set.of()));
    }

    static Optional<Target> lines(long offset) {
        return Optional.of(new Target(offset, Kind.LINES, OptionalLong.empty(), Set.of()));
    }

    static Optional<Target> firstNonBlank(Text text, long inLine) {
        return lines(Lines.firstNonBlank(text, inLine));
    }

    Target aiming(long column) {
        return new Target(offset, kind, OptionalLong.of(column), traits);
    }

    /** This target at a column of its line, whether or not a character is there. */
    public Target atColumn(long column) {
        return aiming(column).with(Trait.BY_COLUMN);
    }

    Target with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Target(offset, kind, goal, more);
    }

    Target asJump() {
        return with(Trait.JUMP);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
