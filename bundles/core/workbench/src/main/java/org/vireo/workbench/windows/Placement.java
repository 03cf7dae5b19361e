package org.vireo.workbench.windows;

import org.jspecify.annotations.Nullable;
import org.vireo.api.window.Windows;

/**
 * Where new windows go while a command such as {@code :vertical} runs another. What is null is left as it would be.
 *
 * @param after whether they go below or on the right
 * @param atEdge whether they span that side of the screen
 */
record Placement(Windows.@Nullable Split how, @Nullable Boolean after, boolean atEdge) {
    static final Placement USUAL = new Placement(null, null, false);

    /** This one, with what an inner one says. */
    Placement and(Placement inner) {
        return new Placement(
                inner.how == null ? how : inner.how, inner.after == null ? after : inner.after, atEdge || inner.atEdge);
    }

    Windows.Split howInsteadOf(Windows.Split asked) {
        return how == null || asked == Windows.Split.TAB ? asked : how;
    }

    boolean isAfter(boolean usually) {
        return after == null ? usually : after;
    }
}
