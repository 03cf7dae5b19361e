package org.vireo.api.input;

import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/** A key set, such as vi. */
public interface Personality extends Extension {
    /** Reads one whole command from the keyboard, and carries it out. The editor calls this over and over. */
    void runCommand(Editor editor);
}
