package org.vireo.api.ui;

/**
 * Something done with the mouse, at a cell of the {@link Grid}. A drag may lie outside it.
 *
 * @param count for a click, how many have come in a quick run; for a wheel, the lines or columns to go, negative for
 *     back
 */
public record Pointer(Kind kind, int column, int row, int count) {
    /** The length of a scrollbar. */
    public static final int WHOLE = 100_000_000;

    /** What was done. */
    public enum Kind {
        /** The left button went down. */
        CLICK,
        /** The pointer moved with the left button down. */
        DRAG,
        /** The right button went down, or the left one with Shift. */
        EXTEND,
        /** The left button went down with Ctrl. */
        FOLLOW,
        /** The middle button went down. */
        PASTE,
        WHEEL,
        SIDE_WHEEL,
        /** The current window's scrollbar was dragged. The count is how far down the text, out of {@link #WHOLE}. */
        SCROLLBAR
    }
}
