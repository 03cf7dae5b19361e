package org.vireo.api.edit;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Span;

/** Finds vi's text objects at the cursor of the current window, whatever the key set. It moves nothing. */
@ProviderType
public interface ObjectFinder {
    /**
     * The object with a name such as {@code a(}, as a count would give it. Only the text near the cursor is looked
     * at, so that this is quick in any file.
     */
    Optional<Span> atCursor(String name, long count);
}
