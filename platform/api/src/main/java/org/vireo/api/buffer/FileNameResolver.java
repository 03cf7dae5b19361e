package org.vireo.api.buffer;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Reads file names as users write them, for the layers below the one that knows what {@code %} stands for. */
public interface FileNameResolver extends SoleService {
    /** The one file that a name stands for. */
    Path resolve(Editor editor, String name);

    /** The names that start so. */
    List<String> complete(Editor editor, String start);
}
