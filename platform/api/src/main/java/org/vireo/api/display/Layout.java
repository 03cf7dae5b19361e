package org.vireo.api.display;

import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.text.Text;

/**
 * Lays text out a row at a time, so that only what is visible is ever worked on.
 *
 * <p>Rows are known by <em>places</em>: numbers that rise down the page, from 0 to {@link #end}. Where rows follow the
 * source's lines, a place is simply an offset, and the first two methods are all that a layout needs. A layout that
 * adds, hides or reorders text {@linkplain #isRendered numbers its places as it likes}. Its rows may be wider than the
 * page: the window then scrolls them sideways.
 *
 * <p>Unless it {@link #isBounded}, all methods but {@link #runKey} are called through the {@link Watchdog}. They should
 * change nothing in the editor.
 */
public interface Layout {
    /** The row that starts at a place. */
    Row row(Text text, long start);

    /** Where the row that holds a place starts. */
    long rowStart(Text text, long place);

    /** The column of an offset in a line that is not wrapped, for scrolling sideways. */
    default long column(Text text, long offset) {
        return 0;
    }

    /** Hears that the text has changed from an offset on, so as to forget what it knew of that. */
    default void forgetFrom(long offset) {}

    /** Whether what is shown differs so much from the source that the cursor moves by rows and cells. */
    default boolean isRendered() {
        return false;
    }

    /** A place in the row that shows an offset or, if that is hidden, in the row nearest to it. */
    default long placeOf(Text text, long offset) {
        return offset;
    }

    /** The offset that a row stands for, even if it has no cells. */
    default long offsetOf(Text text, long place) {
        return place;
    }

    /** The place after the last row. */
    default long end(Text text) {
        return text.length();
    }

    /**
     * Whether every call is sure to end within moments, whatever the text. Once made, such a layout is called on the
     * editor's own thread, which spares each key two changes of thread; but then nothing can stop it.
     */
    default boolean isBounded() {
        return false;
    }

    /** Whether the cursor may rest on any byte, even a newline or a part of a character. No line numbers are shown. */
    default boolean showsBytes() {
        return false;
    }

    /**
     * Whether a cell of a rendered row only pads or decorates, so that the cursor and highlights pass it by. Those in
     * the faces {@code padding} and {@code border} do, and blanks that borrow the offset of something else.
     */
    default boolean isPadding(Text text, Cell cell) {
        return isRendered()
                && (cell.face().equals("padding")
                        || cell.face().equals("border")
                        || (cell.glyph().equals(" ") && text.byteAt(cell.offset()) > ' '));
    }

    /** The column of a row at which the cursor stands for an offset, which may be hidden. */
    default int cursorColumn(Text text, Row row, long offset) {
        return CursorColumn.find(this, text, row, offset);
    }

    /** The document's own title, for the head of a printed page. */
    default Optional<String> title(Text text) {
        return Optional.empty();
    }

    /** The offset that the name after a link's {@code #} stands for. */
    default OptionalLong anchor(Text text, String name) {
        return OptionalLong.empty();
    }

    /** Where the link that shows an offset leads. */
    default Optional<String> linkAt(Text text, long offset) {
        return Optional.empty();
    }

    /**
     * Gets the first key of each command before the key set does, and returns whether it took it.
     *
     * @param count 0 if none was typed
     */
    default boolean runKey(int key, long count) {
        return false;
    }
}
