package org.vireo.script.js;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.event.Events;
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

    /** Reads their manifests on another thread, and switches them on just before the start-up files run. */
    void findInstalled() {
        List<String> faults = new ArrayList<>();
        FutureTask<List<Manifest>> reading = new FutureTask<>(() -> readInstalled(faults));
        editor.scopeOf(this).startThread("vireo-plugins", reading);
        editor.get(Events.class).subscribe(Events.STARTING, event -> {
            for (Manifest manifest : editor.cancellation().await(reading)) {
                try {
                    switchOnInstalled(manifest);
                } catch (EditorException e) {
                    faults.add(e.getMessage());
                }
            }
            faults.forEach(editor.get(Messages.class)::error);
        });
    }

    private List<Manifest> readInstalled(List<String> faults) {
        List<Manifest> manifests = new ArrayList<>();
        for (Path folder : new PluginFolder(editor.host()).list()) {
            try {
                manifests.add(Manifest.read(folder));
            } catch (EditorException e) {
                faults.add(e.getMessage());
            }
        }
        return manifests;
    }

    private void switchOnInstalled(Manifest manifest) {
        if (byName.containsKey(manifest.name())) {
            throw new EditorException(manifest.folder() + " is a second plugin named " + manifest.name());
        }
        Plugin plugin = switchOn(manifest);
        if (manifest.start()) {
            startAfterDrawing(plugin);
        }
    }

    /** It takes the place of any other of its name. */
    Plugin switchOn(Manifest manifest) {
        switchOff(manifest.name());
        Plugin plugin = new Plugin(editor, manifest);
        plugin.declare();
        byName.put(manifest.name(), plugin);
        return plugin;
    }

    /** For one that the user has named. Unless it waits for a first use, it starts as soon as it may. */
    void load(Manifest manifest) {
        boolean wasRunning = isRunning(manifest.name());
        Plugin plugin = switchOn(manifest);
        if (wasRunning || plugin.isInert() || manifest.start()) {
            if (hasScreen() && editor.get(Options.class).global().get(OptionKeys.INITIALIZING)) {
                startAfterDrawing(plugin);
            } else {
                plugin.start(true);
            }
        }
    }

    boolean isRunning(String name) {
        return find(name).filter(old -> old.state() == Plugin.State.RUNNING).isPresent();
    }

    void startAfterDrawing(Plugin plugin) {
        if (hasScreen()) {
            editor.get(Screen.class)
                    .afterDrawing(() -> editor.get(Scheduler.class).soon(plugin::startUnasked));
        }
    }

    private boolean hasScreen() {
        return editor.get(Screen.class).device().isPresent();
    }

    void switchOff(String name) {
        Plugin plugin = byName.remove(name);
        if (plugin != null) {
            plugin.close();
        }
    }
}
