package org.vireo.api.ex;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** What the editor's start and its main loop need of ex. Each method is that of {@link Ex}. */
@ProviderType
public interface ExMode extends SoleService {
    void runOnArrival(Editor editor, String command);

    void sourceLeniently(Editor editor, Path script);

    void debug(Editor editor, Runnable work);

    void converse(Editor editor);
}
