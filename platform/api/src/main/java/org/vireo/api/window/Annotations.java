package org.vireo.api.window;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Span;

/**
 * Holds annotations, in layers. They rest on anchors, and show in every window and printout of their buffer. A later
 * layer's face goes over an earlier one's, and its sign takes the other's place.
 */
@ProviderType
public interface Annotations {
    /** Makes a layer, which lasts until it is closed or a scope ends. */
    Layer layer(Scope scope, String name);

    /** Those of every layer that touch a span, each where it is now, from the lowest layer up. */
    List<Annotation> in(Buffer buffer, Span span);

    /** Whether any in a buffer has a sign, so that its windows need a gutter for them. */
    boolean hasSigns(Buffer buffer);

    /** One extension's annotations, in any number of buffers. */
    @ProviderType
    interface Layer extends Subscription {
        String name();

        /** Replaces all that it has in a buffer. */
        void set(Buffer buffer, List<Annotation> annotations);

        /** All that it has in a buffer, in order, each where it is now. */
        List<Annotation> get(Buffer buffer);

        default void clear(Buffer buffer) {
            set(buffer, List.of());
        }
    }
}
