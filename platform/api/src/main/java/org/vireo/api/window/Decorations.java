package org.vireo.api.window;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Span;

/**
 * All of an editor's {@link Decorator}s as one. One that fails is reported, and asked no more. Windows show folds and
 * filler only in layouts that are not rendered.
 */
@ProviderType
public interface Decorations extends Decorator {
    /** Whether there are none, as is usual. */
    boolean isEmpty();

    /** Has the current window show a fold's text while the user is asked to look at a part of it; null ends that. */
    void lookInto(@Nullable Span span);
}
