package org.vireo.api.display;

import java.util.List;

/**
 * One row of a window.
 *
 * @param next where the following row starts; the text's length after the last
 * @param endsLine whether this is the last row of its line, rather than wrapped
 */
public record Row(long start, long next, boolean endsLine, List<Cell> cells) {}
