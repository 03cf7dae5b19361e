package org.vireo.api.buffer;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Span;

/**
 * A position or a range that follows every change to its buffer, and carries a value.
 *
 * <p>It is deleted with its text, and undo brings it back. A position's text is the character after it. One that starts
 * with {@link Gravity#LEFT} outlives a deletion that starts just there, unless that takes its whole line. Where
 * text is replaced, it stays with what is the same in the old and the new. Lines that are moved take it along.
 */
@ProviderType
public interface Anchor<T> extends Subscription {
    /** Where it is; empty while its text is deleted, and once it is closed. */
    Optional<Span> span();

    /** Puts it elsewhere, even if its text was deleted. */
    void moveTo(Span span);

    T value();
}
