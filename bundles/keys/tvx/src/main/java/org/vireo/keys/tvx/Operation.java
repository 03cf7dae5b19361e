package org.vireo.keys.tvx;

import java.util.function.BiConsumer;

/** One thing that a key can do. The settings file and the help screen know it by its name. */
record Operation(String name, Kind kind, BiConsumer<Tvx, Count> body) {
    /** What an operation depends on, and what it can reach. */
    enum Kind {
        /** The same keys in the same state give the same text, so the log holds the keys. */
        EDITING,
        /** It depends on the screen or the history, or only shows something. The log holds what it did. */
        LOCAL,
        /** Like {@link #LOCAL}, and it reaches files or programs, so an untrusted file may not give it a key. */
        OUTSIDE
    }
}
