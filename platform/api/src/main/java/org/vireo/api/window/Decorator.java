package org.vireo.api.window;

import java.util.List;
import java.util.Optional;
import org.vireo.api.platform.Extension;
import org.vireo.api.text.Span;

/**
 * Adds to what windows show, over whatever display mode they are in. A feature {@linkplain Editor#offer offers} one only
 * while it has something to show, since each is asked at every frame. It must answer at once, and change no text.
 */
public interface Decorator extends Extension {
    /** The last chance before a frame to bring itself up to date, or to scroll windows. */
    default void beforeFrame() {}

    /** The faces to draw over a stretch of text that is on view. A later one goes over an earlier. */
    default List<Tint> tints(Window window, Span shown) {
        return List.of();
    }

    /** The outermost closed fold that holds an offset. */
    default Optional<Fold> foldAt(Window window, long offset) {
        return Optional.empty();
    }

    /** How many rows of filler stand above a line; at the text's length, below the last. */
    default int fillerAbove(Window window, long lineStart) {
        return 0;
    }

    /**
     * A face over some text.
     *
     * @param toEdge whether it goes on from the end of each line to the window's edge
     */
    record Tint(Span span, String face, boolean toEdge) {}

    /** Whole lines that are shown as one row, with a label. */
    record Fold(Span lines, String label) {}
}
