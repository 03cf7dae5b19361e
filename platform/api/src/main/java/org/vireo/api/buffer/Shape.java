package org.vireo.api.buffer;

/** How a piece of text was taken, and so how it is put back. */
public enum Shape {
    CHARACTERS,
    LINES,
    BLOCK
}
