package org.vireo.api.window;

import org.vireo.api.buffer.Shape;

/**
 * The text between an anchor and the cursor.
 *
 * @param exclusive whether, of {@link Shape#CHARACTERS}, the one at the later end is left out
 */
public record Selection(Shape shape, long anchor, boolean exclusive) {
    /** A selection as vi has it, with both ends included. */
    public Selection(Shape shape, long anchor) {
        this(shape, anchor, false);
    }
}
