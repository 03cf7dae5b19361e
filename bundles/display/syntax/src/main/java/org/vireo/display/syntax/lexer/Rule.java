package org.vireo.display.syntax.lexer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token, or the opening of a region.
 *
 * @param faces one for the whole match, or one for each group
 * @param needs where alone it applies; {@code NOTHING} for anywhere
 * @param then the context that has the first try at whatever follows the token, or the region's end
 */
public record Rule(
        LinePattern pattern,
        List<String> faces,
        Expectation needs,
        @Nullable Region region,
        @Nullable Context then) {}
