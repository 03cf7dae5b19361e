package org.vireo.typeset;

import org.vireo.api.text.Span;

/**
 * What is shown only because of where the cursor is.
 *
 * @param markup where the revealed markup starts, or -1
 * @param typed the blanks that were just typed, which are neither merged nor dropped
 */
record CursorReveal(int markup, Span typed) {
    static final CursorReveal NOWHERE = new CursorReveal(-1, new Span(0, 0));
}
