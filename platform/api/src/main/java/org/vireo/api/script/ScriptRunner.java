package org.vireo.api.script;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Runs commands that the user has written, as in a map or a hook. What a bundle wants done is a call, never text. */
@ProviderType
public interface ScriptRunner extends SoleService {
    /** Runs one or more lines. An error ends them. */
    void run(Editor editor, String commands);

    /** Runs a file. */
    void source(Editor editor, Path script);

    /** See {@link CommandCall#run}. */
    void call(Editor editor, CommandCall call);
}
