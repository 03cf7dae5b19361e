package org.vireo.typeset;

import org.vireo.api.text.Span;

/**
 * What is shown only because of where the cursor is.
 *
 * @param markup where the revealed markup starts, or -1
 * @param typed the blanks that were just typed, which are neither merged nor dropped
 */
record Focus(int markup, Span typed) {
    static final Focus NOWHERE = new Focus(-1, new Span(0, 0));
}
