package org.vireo.api.window;

import java.util.BitSet;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Span;

/**
 * Holds annotations, in layers. They rest on anchors, and show in every window and printout of their buffer. A later
 * layer's face goes over an earlier one's, and its sign takes the other's place.
 */
@ProviderType
public interface Annotations {
    /** The width of the gutter for signs. */
    int SIGN_COLUMNS = 2;

    /** Makes a layer, which lasts until it is closed or a scope ends. */
    Layer layer(Scope scope, String name);

    /** Those of every layer that touch a span, each where it is now, from the lowest layer up. */
    List<Annotation> in(Buffer buffer, Span span);

    /** Whether any in a buffer has a sign, so that its windows need a gutter for them. */
    boolean hasSigns(Buffer buffer);

    /** What they add to one row of a layout that is so many columns wide. */
    Additions addedTo(Buffer buffer, Layout layout, Row row, int width);

    /**
     * A row with all that is added to it but faces.
     *
     * @param sign at most {@link #SIGN_COLUMNS} wide
     * @param cells the row's own, with inline text among them and then what follows the line
     * @param added the indexes of those cells that are not the row's own
     */
    record Additions(List<Cell> sign, List<Cell> cells, BitSet added, List<List<Cell>> below) {}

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
