package org.vireo.api.buffer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** What has been kept of earlier runs. It is offered only while something is being kept. */
@ProviderType
public interface EarlierRuns extends SoleService {
    /** The files that were edited, the latest first. */
    List<Path> files(Editor editor);

    /** The file that has the mark of a capital or of {@code 0}. Reading it sets the mark. */
    Optional<Path> fileWithMark(Editor editor, char name);
}
