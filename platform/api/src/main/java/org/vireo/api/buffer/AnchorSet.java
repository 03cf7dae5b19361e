package org.vireo.api.buffer;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Span;

/** Anchors in one buffer. An edit costs the logarithm of their number. Closing the set closes them all. */
@ProviderType
public interface AnchorSet<T> extends Subscription {
    Anchor<T> add(Span span, Gravity start, Gravity end, T value);

    /** Anchors a position. */
    default Anchor<T> add(long offset, Gravity gravity, T value) {
        return add(new Span(offset, offset), gravity, gravity, value);
    }

    /**
     * Anchors whole lines. Its first and last follow edits as marks do, and an end whose line is gone draws in. Moving
     * it to an empty span counts as deleting its text.
     */
    Anchor<T> addLines(Span lines, T value);

    /** Those that overlap a span, or lie at either end of it, in the order of their starts. */
    List<Anchor<T>> touching(Span span);

    /** How many there are, leaving out those whose text is deleted. */
    int size();
}
