package org.vireo.display.man.roff;

/**
 * A line of input, without its comment, and joined to those that continue it.
 *
 * @param end the offset of its newline
 */
public record Line(Phrase phrase, int end) {
    /** The part from an index on. */
    public Line from(int index) {
        return new Line(phrase.from(index), end);
    }
}
