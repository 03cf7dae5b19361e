package org.vireo.vi.core;

import org.jspecify.annotations.Nullable;

/**
 * What the dot command replays.
 *
 * @param count 0 if none was given
 * @param selected the size of the selection that it worked on, if it did
 */
public record Repeat(
        char register, long count, String keys, @Nullable SelectionSize selected) {}
