package org.vireo.workbench.windows;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vireo.api.window.Windows;

/**
 * Where new windows go while a command such as {@code :vertical} runs another. What is null is left as it would be.
 *
 * @param after whether they go below or on the right
 * @param atEdge whether they span that side of the screen
 * @param tabsBefore how many tab pages go before a new one
 */
record Placement(Windows.@Nullable Split how, @Nullable Boolean after, boolean atEdge, OptionalInt tabsBefore) {
    static final Placement USUAL = new Placement(null, null, false);

    Placement(Windows.@Nullable Split how, @Nullable Boolean after, boolean atEdge) {
        this(how, after, atEdge, OptionalInt.empty());
    }

    static Placement afterTabs(int count) {
        return new Placement(null, null, false, OptionalInt.of(count));
    }

    /** This one, with what an inner one says. */
    Placement and(Placement inner) {
        return new Placement(
                inner.how == null ? how : inner.how,
                inner.after == null ? after : inner.after,
                atEdge || inner.atEdge,
                inner.tabsBefore.isPresent() ? inner.tabsBefore : tabsBefore);
    }

    Windows.Split howInsteadOf(Windows.Split asked) {
        return how == null || asked == Windows.Split.TAB ? asked : how;
    }

    boolean isAfter(boolean usually) {
        return after == null ? usually : after;
    }
}
