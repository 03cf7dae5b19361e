package org.vireo.api.buffer;

import org.vireo.api.text.Text;

/**
 * What a register holds. Lines each end with a newline; a block's rows have newlines between them.
 *
 * @param width a block's width in columns
 */
public record Clip(Text text, Shape shape, long width) {
    public static Clip characters(Text text) {
        return new Clip(text, Shape.CHARACTERS, 0);
    }

    public static Clip lines(Text text) {
        return new Clip(text, Shape.LINES, 0);
    }
}
