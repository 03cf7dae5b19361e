package org.vireo.api.core;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.platform.SoleService;

/** Where {@link Messages} go while an editor has a screen. Without one they go to the standard streams. */
@ProviderType
public interface MessageDisplay extends SoleService {
    boolean isOpen(Editor editor);

    void show(Editor editor, Kind kind, String text);

    /** Rings the bell, or flashes. */
    void ring(Editor editor);

    /** What a message is. */
    enum Kind {
        OUTPUT,
        /** The next message takes its place. */
        REMARK,
        COMPLAINT
    }
}
