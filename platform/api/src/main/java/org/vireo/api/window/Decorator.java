package org.vireo.api.window;

import java.util.List;
import java.util.Optional;
import org.vireo.api.platform.Extension;
import org.vireo.api.text.Span;

/**
 * Adds to what windows show, over whatever display mode they are in. A feature offers one only
 * while it has something to show, since each is asked at every frame. It must answer at once, and change no text.
 */
public interface Decorator extends Extension {
    /** The last chance before a frame to bring itself up to date, or to scroll windows. */
    default void beforeFrame() {}

    /** The faces to draw over a stretch of text that is on view. A later one goes over an earlier. */
    default List<Tint> tints(Window window, Span shown) {
        return List.of();
    }

    /** The columns of a window's text, from 0 at the left of what is on view, down which a line is drawn. */
    default List<Integer> guides(Window window) {
        return List.of();
    }

    /** The columns of a window's lines that are drawn in a face. */
    default List<Stripe> stripes(Window window) {
        return List.of();
    }

    /** The lines of each fold, open or closed, that touches some text, with an outer one before those in it. */
    default List<Span> folds(Window window, Span touched) {
        return List.of();
    }

    /** The outermost closed fold that holds an offset. */
    default Optional<Fold> foldAt(Window window, long offset) {
        return Optional.empty();
    }

    /** Opens or closes those of its folds that touch some lines, and returns whether it has any there. */
    default boolean refold(Window window, Span lines, Folding how) {
        return false;
    }

    /** Opens so many levels of its folds, and closes those that are deeper. */
    default void openLevels(Window window, long levels) {}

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

    /** A face over one column of every line. Columns count from 0, as if lines never wrapped or scrolled. */
    record Stripe(long column, String face) {}

    /** What to do to folds, which may nest. */
    enum Folding {
        /** Opens the outermost of those that are closed. */
        OPEN,
        OPEN_ALL,
        /** Closes the innermost of those that are open and on view. */
        CLOSE,
        CLOSE_ALL
    }

    /** Whole lines that are shown as one row, with a label. */
    record Fold(Span lines, String label) {}
}
