package org.vireo.api.core;

import java.util.Locale;

/** What a plugin may do only if it has declared it. */
public enum Permission {
    /** To start any program, by whatever route. */
    PROGRAMS,
    /** To read or write a file that is not in a buffer. */
    FILES;

    /** The word that a plugin declares it by. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
