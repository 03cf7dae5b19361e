package org.vireo.api.window;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Does for a window what could lose a buffer's changes, and refuses if it would. */
@ProviderType
public interface ChangeGuard extends SoleService {
    /** Shows another buffer in the current window. */
    void show(Editor editor, Buffer buffer);

    void close(Editor editor, Window window);
}
