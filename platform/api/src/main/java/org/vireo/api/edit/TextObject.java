package org.vireo.api.edit;

import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.platform.Extension;

/**
 * A text object for vi's keys, after an operator or in a selection.
 *
 * @param name its keys, such as {@code ie}
 */
public record TextObject(String name, String help, Locator locator) implements Extension {
    /** Finds the object. It changes nothing. */
    public interface Locator {
        /** The object at an offset, as a count of at least 1 gives it. */
        Optional<Extent> around(Buffer buffer, long offset, long count);
    }
}
