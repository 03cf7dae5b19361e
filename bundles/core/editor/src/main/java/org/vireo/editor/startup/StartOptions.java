package org.vireo.editor.startup;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Risk;

/** The options that tell a script how the editor was started. */
final class StartOptions {
    static final List<Option> ALL = Risk.HARMLESS.of(List.of(
            Option.string("program argv0", GLOBAL, "vireo", "The name that the editor was started under.")
                    .reporting(in -> in.owner(Editor.class).setting("vireo.program", "vireo")),
            Option.flag(
                            "initializing ing",
                            GLOBAL,
                            false,
                            "Whether the start-up files are still running, and no file has been opened.")
                    .reporting(in -> in.owner(Editor.class).get(Stage.class).initializing)));

    private StartOptions() {}

    /** How far the start has come. */
    static final class Stage {
        boolean initializing = true;
    }
}
