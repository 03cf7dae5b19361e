package org.vireo.api.ui;

import org.vireo.api.core.Editor;
import org.vireo.api.input.Keys;
import org.vireo.api.platform.Extension;

/** Gives the mouse its meaning. The one named {@code mouse} is called, as the work of a {@link Keys#ACTION}. */
public interface PointerHandler extends Extension {
    void handle(Editor editor, Pointer pointer);
}
