package org.vireo.api.display;

import java.util.List;

/**
 * One row of a window.
 *
 * @param start its place: see {@link Layout}
 * @param next where the following row starts; the layout's end after the last
 * @param endsLine whether this is the last row of its line, rather than wrapped
 */
public record Row(long start, long next, boolean endsLine, List<Cell> cells) {}
