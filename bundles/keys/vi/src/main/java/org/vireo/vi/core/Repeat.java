package org.vireo.vi.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Authority;

/**
 * What the dot command replays.
 *
 * @param count 0 if none was given
 * @param selected the size of the selection that it worked on, if it did
 * @param operator the keys of the extension's operator that it starts with; empty for none
 * @param answers the keys that each extension's code in it read for itself
 */
public record Repeat(
        char register,
        long count,
        String keys,
        @Nullable SelectionSize selected,
        String operator,
        List<String> answers,
        Authority author) {}
