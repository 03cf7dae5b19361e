package org.vireo.api.display;

import java.util.List;

/**
 * One row of a window.
 *
 * @param start its place: see {@link Layout}
 * @param next where the following row starts; the layout's end after the last
 * @param endsLine whether this is the last row of its line, rather than wrapped
 */
public record Row(long start, long next, boolean endsLine, List<Cell> cells, Kind kind) {
    /** What a row stands for. A layout makes only rows of text; the window adds the others. */
    public enum Kind {
        TEXT,
        /** All the lines of a closed fold. */
        FOLD,
        /** Nothing. It starts and ends where the line below it starts. */
        FILLER
    }

    public Row(long start, long next, boolean endsLine, List<Cell> cells) {
        this(start, next, endsLine, cells, Kind.TEXT);
    }
}
