package org.vireo.vi.motion;

import java.util.Optional;

/** A text object: a start, and an end as a motion would give it. */
public record Bounds(long start, Target end) {
    static Optional<Bounds> of(long start, Optional<Target> end) {
        return end.map(target -> new Bounds(start, target));
    }

    /** Just the characters of a span, which may be empty. */
    static Optional<Bounds> exactly(long from, long to) {
        return of(from, Target.exclusive(to).map(target -> target.with(Target.Trait.EXACT)));
    }
}
