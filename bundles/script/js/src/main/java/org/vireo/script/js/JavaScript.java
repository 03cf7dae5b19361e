package org.vireo.script.js;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.vireo.api.core.EditorException;

/** One editor's JavaScript. An error in a script is an {@link EditorException} that names its file and line. */
public interface JavaScript {
    /** Runs a file as a module, in place of whatever it registered before. */
    void source(Path file);

    /** Runs code in the global scope. */
    void run(String code);

    /** Reads lines up to the brace that closes a block, and runs them. */
    void runBlock(Supplier<Optional<String>> lines);
}
