package org.vireo.text.buffers.anchor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vireo.api.text.Span;

/** Where the anchors were that a change cut into, for the change that takes it back. */
public final class Displaced {
    private final List<Earlier> places = new ArrayList<>();

    private record Earlier(AnchorTree<?>.Entry anchor, Span span, int moves) {}

    boolean isEmpty() {
        return places.isEmpty();
    }

    void add(AnchorTree<?>.Entry anchor, Span span) {
        places.add(new Earlier(anchor, span, anchor.moves()));
    }

    /** Puts back those that lay within a span, so far from where they were. */
    void restore(Span within, long distance) {
        for (Earlier earlier : places) {
            Span span = earlier.span();
            boolean inside = span.from() >= within.from() && span.from() < within.to() && span.to() <= within.to();
            if (inside && earlier.moves() == earlier.anchor().moves()) {
                earlier.anchor().settle(Optional.of(new Span(span.from() + distance, span.to() + distance)));
            }
        }
    }
}
