package org.vireo.api.window;

import java.util.List;
import org.vireo.api.display.Row;

/** The part of a buffer that a window shows. Lines here are those of the display mode. */
public interface Viewport {
    /** Scrolls as little as will show the cursor, or centres it if it is far away. */
    void reveal();

    /** The rows on view, from the top. */
    List<Row> rows();

    /** The start of each line that is wholly on view; at least one. */
    List<Long> lines();

    /** The start of the first row. */
    long top();

    /** Scrolls by lines, forward if positive, leaving the cursor alone. Returns whether it moved. */
    boolean scroll(long lines);

    /** Scrolls so that a line is at a place in the window. */
    void place(long inLine, Place place);

    /** The row that shows an offset, whether on view or not. */
    Row rowAt(long offset);

    /** How many columns the line numbers take. */
    int gutter();

    /** How far the window is scrolled sideways. */
    long leftColumn();

    void setLeftColumn(long column);

    /** Places in a window. */
    enum Place {
        TOP,
        MIDDLE,
        BOTTOM
    }
}
