package org.vireo.vi.motion;

import java.util.Optional;

/** A way to move. Failure is a value. */
public interface Motion {
    Optional<Target> from(Move move);
}
