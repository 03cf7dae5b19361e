package org.vireo.api.search;

import org.osgi.annotation.versioning.ProviderType;

/** Compiles patterns, under the options {@code magic}, {@code ignorecase} and {@code smartcase}. */
@ProviderType
public interface Patterns {
    /** Overrides of the options on case. */
    enum Case {
        BY_OPTIONS,
        EXACT,
        IGNORED,
        SMART,
        NEVER_SMART
    }

    Pattern compile(String source, Case rule);

    /** Where a pattern that starts at an index ends: at its delimiter, or at the end of the line. */
    int endOf(String line, int from, char delimiter);

    /** The pattern in a part of a line, without the backslashes that guard its delimiter. */
    String unguard(String written, char delimiter);

    /** A pattern that matches just this text, whatever the options. */
    String quote(String literal);

    /** The run of letters, digits and underscores that the cursor is in; empty if there is none. */
    String wordAtCursor();

    /** Under {@code magicname}, a pattern or replacement with each {@code $option} and {@code ${option}} filled in. */
    String withOptionValues(String source);

    /** Sets what {@code ~} matches: the last replacement. */
    void setLastReplacement(String replacement);
}
