package org.vireo.api.window;

import org.vireo.api.buffer.Shape;

/** The text between an anchor and the cursor, both included. */
public record Selection(Shape shape, long anchor) {}
