package org.vireo.spell;

import org.vireo.api.text.Span;

/**
 * A word as a window shows it.
 *
 * @param source where it comes from, with any markup that is inside it
 */
record Word(String text, Span source, Level level) {}
