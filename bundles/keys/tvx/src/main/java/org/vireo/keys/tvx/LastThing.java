package org.vireo.keys.tvx;

import org.vireo.api.text.Span;

/**
 * What one command leaves for the next alone.
 *
 * @param thing the "last thing": what was found, skipped, saved or put
 * @param saving whether lines went to the save buffer, so that more would be added to them
 * @param pastEnd whether the command went beyond the last line, where the cursor cannot follow
 */
record LastThing(Span thing, boolean saving, boolean pastEnd) {
    static final Span NOTHING = new Span(0, 0);
    static final LastThing NONE = new LastThing(NOTHING, false, false);
}
