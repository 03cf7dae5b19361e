package org.vireo.api.window;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * The part of a buffer that a window shows. A closed fold counts as one line; so does each row of a rendered layout.
 */
@ProviderType
public interface Viewport {
    /** Scrolls as little as will show the cursor, or centres it if it is far away. */
    void reveal();

    /** The rows on view, from the top, with those of folds and filler. */
    List<Row> rows();

    /** The start of each line that is wholly on view; at least one. */
    List<Long> lines();

    /** The offset that the first row stands for. */
    long top();

    /** How many rows of filler lie between the top of the window and the line at {@link #top}. */
    int topFiller();

    /**
     * Puts a line at the top, below so many of its rows of filler; the text's length stands for the filler after the
     * last line. Unless the window is current, it stays there even if its cursor is out of sight, until that moves.
     */
    void scrollTo(long inLine, int filler);

    /**
     * The offset under a cell, or the nearest to it. Both count from the corner of the window's area, gutter and all.
     */
    long offsetAt(int column, int row);

    /** The lines of the closed fold that hides an offset in this window. */
    Optional<Span> foldAt(long offset);

    /** Scrolls by lines and rows of filler, forward if positive, leaving the cursor alone. Returns whether it moved. */
    boolean scroll(long lines);

    /** Scrolls so that a line is at a place in the window. */
    void place(long inLine, Place place);

    /** The row that shows an offset, whether on view or not. */
    Row rowAt(long offset);

    /** How many columns the marks of folds, the signs and the line numbers take. */
    int gutter();

    /** How many columns stand before a row's own cells, as under {@code breakindent}. */
    int indentOf(Row row);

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
