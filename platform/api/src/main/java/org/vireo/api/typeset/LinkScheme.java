package org.vireo.api.typeset;

import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/** Follows the links that start with its name and a colon, such as {@code man:ls}. */
public interface LinkScheme extends Extension {
    /** Shows what follows the colon, in the current window. That may come from any download. */
    void show(Editor editor, String path);
}
