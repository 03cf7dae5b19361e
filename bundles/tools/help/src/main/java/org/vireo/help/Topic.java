package org.vireo.help;

import java.nio.file.Path;

/** A name, and the place in the manual that tells of it. */
record Topic(Kind kind, String name, Path page, long offset) implements Answer {
    /** What a name is the name of. */
    enum Kind {
        PAGE,
        HEADING,
        COMMAND,
        OPTION,
        FUNCTION,
        EVENT,
        KEY,
        /** The subject of any other row of a table, such as a flag. */
        ROW,
        /** A key that the text mentions, though no row is about it. */
        MENTIONED_KEY,
        /** Anything else in backquotes. */
        MENTION
    }

    /** How to ask for this topic and no other. */
    String label() {
        return switch (kind) {
            case COMMAND -> ":" + name;
            case OPTION -> "'" + name + "'";
            case FUNCTION -> name + "()";
            default -> name;
        };
    }
}
