package org.vireo.api.buffer;

import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;
import org.vireo.api.text.Text;

/** Puts a file's bytes through the command in {@code readfilter} or {@code writefilter}. */
public interface ByteFilter extends SoleService {
    Text filter(Editor editor, String command, Text bytes);
}
