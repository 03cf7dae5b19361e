package org.vireo.script.js;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.PluginScope;
import org.vireo.api.input.MapMode;

/** One editor's JavaScript. An error in a script is an {@link EditorException} that names its file and line. */
public interface JavaScript {
    /** Runs a file as a module, in place of whatever it started before. For a plugin, it runs as that plugin. */
    void source(Path file);

    /** Runs code in the global scope: the user's, or that of the plugin that is at work. */
    void run(String code);

    /** Reads lines up to the brace that closes a block, and runs them. */
    void runBlock(Supplier<Optional<String>> lines);

    /** Runs a plugin's main file, in a context that ends with its scope. */
    void start(PluginStart plugin);

    /**
     * A plugin that is to run now.
     *
     * @param asked whether the user is waiting for it, and can stop it; if not, its time is limited
     */
    record PluginStart(PluginScope scope, Path main, Overridden overridden, boolean asked) {}

    /** What a plugin has declared and the user has since redefined. Loading late must not undo that. */
    record Overridden(Set<String> commands, Set<Map.Entry<MapMode, String>> keys) {
        public static final Overridden NOTHING = new Overridden(Set.of(), Set.of());
    }
}
