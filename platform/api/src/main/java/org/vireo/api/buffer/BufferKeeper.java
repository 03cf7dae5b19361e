package org.vireo.api.buffer;

import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Keeps a buffer's unsaved changes beyond the editor's end, so that they need not bar quitting. */
public interface BufferKeeper extends SoleService {
    /** Whether it keeps this one. If so, the changes are on the disk when this returns. */
    boolean keep(Editor editor, Buffer buffer);
}
