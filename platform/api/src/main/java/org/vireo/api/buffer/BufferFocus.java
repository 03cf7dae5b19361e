package org.vireo.api.buffer;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Says which buffer is current, and lends that place to another while its hooks run. */
@ProviderType
public interface BufferFocus extends SoleService {
    Buffer buffer(Editor editor);

    long cursor(Editor editor);

    /** Runs work with a buffer current, even if no window shows it. */
    void within(Editor editor, Buffer buffer, Runnable work);

    /** What is selected in the current buffer, or else what last was. */
    default Optional<Selected> selected(Editor editor) {
        return Optional.empty();
    }

    /**
     * A selection, by the offsets of its first and last characters.
     *
     * @param toLineEnds whether a block takes the rest of each line
     */
    record Selected(Shape shape, long first, long last, boolean toLineEnds) {}
}
