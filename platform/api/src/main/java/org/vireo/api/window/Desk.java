package org.vireo.api.window;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The screen while its windows overlap, rather than tile it. Each window has a frame, which is its area with any
 * border. Frames stay on the screen, and keep their proportions when that changes size.
 */
@ProviderType
public interface Desk {
    Look look();

    /** The part of the screen that frames may take. */
    Area room();

    /** The visible windows, from the back to the current one in front. */
    List<Window> stack();

    Area frameOf(Window window);

    /** Moves and sizes a window's frame, as nearly as the room allows. */
    void place(Window window, Area frame);

    /** Places all the visible windows. Refuses if they are too many to fit. */
    void arrange(Arrangement how);

    /**
     * How windows are drawn.
     *
     * @param endMark the character on the rows after the end of a text
     */
    record Look(boolean borders, String endMark) {}

    /** Ways to place every window. */
    enum Arrangement {
        /** Bands of the full width, one above another. */
        HORIZONTAL,
        /** Columns of the full height. */
        VERTICAL,
        /** Each a little below and to the right of the one before. */
        STACKED
    }
}
