package org.vireo.api.buffer;

/** The side that a position keeps to when text is inserted just there. */
public enum Gravity {
    /** It stays before the new text. */
    LEFT,
    /** It goes after the new text. */
    RIGHT
}
