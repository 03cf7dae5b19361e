package org.vireo.api.window;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;

/** The part of a buffer that a window shows. In a rendered layout, each row counts as a line. */
public interface Viewport {
    /** Scrolls as little as will show the cursor, or centres it if it is far away. */
    void reveal();

    /** The rows on view, from the top. */
    List<Row> rows();

    /** The start of each line that is wholly on view; at least one. */
    List<Long> lines();

    /** The offset that the first row stands for. */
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

    /** See {@link Layout#isRendered}. */
    boolean isRendered();

    /** See {@link Layout#showsBytes}. */
    boolean showsBytes();

    /** See {@link Layout#runKey}. */
    boolean runKey(int key, long count);

    /** See {@link Layout#anchor}. */
    default OptionalLong anchor(String name) {
        return withLayout((layout, text) -> layout.anchor(text, name));
    }

    /**
     * Asks the window's layout about the buffer's text. If the mode fails, it is dropped and the work is run again on
     * the mode {@code normal}, so the work must change nothing but this viewport.
     */
    <T> T withLayout(BiFunction<Layout, Text, T> work);

    /** Places in a window. */
    enum Place {
        TOP,
        MIDDLE,
        BOTTOM
    }
}
