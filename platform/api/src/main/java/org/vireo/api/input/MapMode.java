package org.vireo.api.input;

/** Where a map or abbreviation applies. */
public enum MapMode {
    COMMAND,
    MOTION,
    SELECT,
    INPUT,
    HISTORY
}
