package org.vireo.api.buffer;

import java.nio.file.Path;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Tells the layer below the buffers which files are in one. */
public interface OpenFileCheck extends SoleService {
    boolean isOpen(Editor editor, Path file);
}
