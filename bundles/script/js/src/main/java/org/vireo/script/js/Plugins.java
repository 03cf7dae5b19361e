package org.vireo.script.js;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.ui.Screen;
import org.vireo.script.js.packages.Manifest;
import org.vireo.script.js.packages.PluginFolder;

/** The plugins that are switched on in one editor: those that are installed, and those that {@code :load} has named. */
final class Plugins {
    private final Editor editor;
    private final Map<String, Plugin> byName = new TreeMap<>();

    Plugins(Editor editor) {
        this.editor = editor;
    }

    Collection<Plugin> all() {
        return List.copyOf(byName.values());
    }

    Optional<Plugin> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** A faulty one is reported, and the rest go on. */
    void switchOnInstalled() {
        for (Path folder : new PluginFolder(editor.host()).list()) {
            try {
                Manifest manifest = Manifest.read(folder);
                if (byName.containsKey(manifest.name())) {
                    throw new EditorException(folder + " is a second plugin named " + manifest.name());
                }
                switchOn(manifest);
            } catch (EditorException e) {
                editor.get(Messages.class).error(e.getMessage());
            }
        }
    }

    /** It takes the place of any other of its name. */
    Plugin switchOn(Manifest manifest) {
        switchOff(manifest.name());
        Plugin plugin = new Plugin(editor, manifest);
        plugin.declare();
        byName.put(manifest.name(), plugin);
        Screen screen = editor.get(Screen.class);
        if (manifest.start() && !editor.get(Messages.class).isQuiet()) {
            screen.afterDrawing(() -> editor.get(Scheduler.class).soon(plugin::startUnasked));
        }
        return plugin;
    }

    /** For one that the user has named. It runs at once if it was running, or if nothing else would make it. */
    void load(Manifest manifest) {
        boolean wasRunning = find(manifest.name())
                .filter(old -> old.state() == Plugin.State.RUNNING)
                .isPresent();
        Plugin plugin = switchOn(manifest);
        boolean starting = editor.get(Options.class).global().get(OptionKeys.INITIALIZING)
                && !editor.get(Messages.class).isQuiet();
        if (wasRunning || plugin.isInert() || (manifest.start() && !starting)) {
            plugin.start(true);
        }
    }

    void switchOff(String name) {
        Plugin plugin = byName.remove(name);
        if (plugin != null) {
            plugin.close();
        }
    }
}
