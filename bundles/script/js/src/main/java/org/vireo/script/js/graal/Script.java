package org.vireo.script.js.graal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.vireo.api.core.PluginScope;
import org.vireo.script.js.JavaScript;

/**
 * A plugin, a script that was sourced, or all the code given to {@code :js}. What its modules and callbacks start belongs
 * to it.
 */
final class Script {
    private final PluginScope scope;
    private final Supplier<Path> folder;
    private final boolean plugin;
    private final Map<String, ApiObject> layers = new HashMap<>();
    private JavaScript.Overridden overridden = JavaScript.Overridden.NOTHING;

    Script(PluginScope scope, Supplier<Path> folder, boolean plugin) {
        this.scope = scope;
        this.folder = folder;
        this.plugin = plugin;
    }

    PluginScope scope() {
        return scope;
    }

    String name() {
        return scope.name();
    }

    /** The help of what it has given none. */
    String usualHelp() {
        return "Defined by " + name() + ".";
    }

    Path folder() {
        return folder.get();
    }

    boolean isPlugin() {
        return plugin;
    }

    JavaScript.Overridden overridden() {
        return overridden;
    }

    void setOverridden(JavaScript.Overridden given) {
        overridden = given;
    }

    /** By name. */
    Map<String, ApiObject> layers() {
        return layers;
    }
}
