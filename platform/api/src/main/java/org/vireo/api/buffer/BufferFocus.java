package org.vireo.api.buffer;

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
}
