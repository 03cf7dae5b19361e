package org.vireo.script.js;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vireo.api.core.Attempts;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Words;
import org.vireo.script.js.packages.Manifest;
import org.vireo.script.js.packages.PluginFolder;
import org.vireo.script.js.packages.PluginSource;

/** {@code :plugin}. */
record PluginCommand(Editor editor, boolean confirmed) {
    static final ExCommand PLUGIN = ExCommand.of(
                    "plugin",
                    ExCommand.Range.NONE,
                    "List, install, update, load, reload or remove plugins. With !, an update may have more permissions.",
                    call -> new PluginCommand(call.editor(), call.bang())
                            .run(call.argument().strip()),
                    ExCommand.Takes.BANG,
                    ExCommand.Takes.TEXT,
                    ExCommand.Takes.SUBCOMMAND)
            .completing((editor, typed) -> new PluginCommand(editor, false).complete(typed));

    private static final List<String> ACTIONS =
            List.of("info", "install", "list", "load", "reload", "remove", "update");

    private void run(String argument) {
        String action = Words.first(argument);
        String rest = Words.rest(argument);
        switch (action) {
            case "", "list" -> list();
            case "info" -> describe(Manifest.read(folderOf(rest)));
            case "install" -> install(rest);
            case "update" -> update(rest);
            case "install!", "update!" -> new PluginCommand(editor, true).run(argument.replaceFirst("!", ""));
            case "load" -> load(rest);
            case "reload" -> reload(rest);
            case "remove" -> remove(rest);
            default -> throw new EditorException(":plugin takes one of " + String.join(", ", ACTIONS));
        }
    }

    private List<String> complete(String typed) {
        String action = Words.first(typed.strip());
        String word = typed.substring(typed.lastIndexOf(' ') + 1);
        if (action.matches("install|load") && typed.stripLeading().contains(" ")) {
            return editor.get(FileNames.class).complete(word);
        }
        Stream<String> words = typed.stripLeading().contains(" ")
                ? plugins().all().stream().map(plugin -> plugin.manifest().name())
                : ACTIONS.stream();
        return words.filter(each -> each.startsWith(word)).toList();
    }

    private void list() {
        Map<String, String> rows = new TreeMap<>();
        for (Path folder : installed().list()) {
            try {
                Manifest manifest = Manifest.read(folder);
                rows.put(manifest.name(), row(manifest));
            } catch (EditorException damaged) {
                rows.put(String.valueOf(folder.getFileName()), damaged.getMessage());
            }
        }
        plugins().all().forEach(plugin -> rows.put(plugin.manifest().name(), row(plugin.manifest())));
        if (rows.isEmpty()) {
            messages().info("No plugins are installed or loaded");
        }
        rows.values().forEach(messages()::print);
    }

    private String row(Manifest manifest) {
        return "%-20s %-9s %-8s %s"
                .formatted(
                        manifest.name(), manifest.version(), stateOf(manifest), Manifest.words(manifest.permissions()))
                .stripTrailing();
    }

    private String stateOf(Manifest manifest) {
        return plugins()
                .find(manifest.name())
                .map(plugin -> plugin.state().name().toLowerCase(Locale.ROOT))
                .orElse("off");
    }

    private void describe(Manifest manifest) {
        messages().print((manifest.name() + " " + manifest.version() + "  " + manifest.description()).strip());
        String permissions = Manifest.words(manifest.permissions());
        detail("state", Stream.of(stateOf(manifest)));
        detail("folder", Stream.of(manifest.folder().toString()));
        detail("source", PluginSource.recordedIn(manifest.folder()).map(PluginSource::location).stream());
        detail("permissions", Stream.of(permissions.isEmpty() ? "none" : permissions));
        detail("commands", manifest.commands().keySet().stream());
        detail("functions", manifest.functions().keySet().stream());
        detail("operators", manifest.operators().keySet().stream());
        detail("objects", manifest.textObjects().keySet().stream());
        detail("keys", manifest.keys().stream().map(key -> key.keys() + " (" + key.modeList() + ")"));
        detail("events", manifest.events().entrySet().stream().map(event -> event.getKey() + " " + event.getValue()));
        detail("modes", manifest.modes().keySet().stream());
        detail("options", manifest.options().stream().map(Option::name));
    }

    private void detail(String label, Stream<String> values) {
        String joined = values.collect(Collectors.joining(", "));
        if (!joined.isEmpty()) {
            messages().print("  %-12s %s".formatted(label, joined));
        }
    }

    private void install(String written) {
        requireAllRights();
        if (written.isEmpty()) {
            throw new EditorException(":plugin install needs a folder, a .tgz or a git URL");
        }
        install(PluginSource.parse(written, editor.get(FileNames.class)::expandOne), Optional.empty());
    }

    private void update(String name) {
        requireAllRights();
        List<Path> folders = name.isEmpty() ? installed().list() : List.of(installedFolderOf(name));
        Attempts.each(folders, folder -> {
            Optional<PluginSource> source = PluginSource.recordedIn(folder);
            if (source.isPresent()) {
                install(source.get(), Optional.of(PluginFolder.nameOf(folder)));
            } else if (!name.isEmpty()) {
                throw new EditorException(name + " was put there by hand, so it has no source to update from");
            }
        });
    }

    private void install(PluginSource source, Optional<String> name) {
        PluginFolder.Installed done =
                installed().install(new PluginFolder.Request(source, name, confirmed), editor.cancellation());
        Manifest manifest = done.manifest();
        boolean wasRunning = plugins().isRunning(manifest.name());
        // The user has only now seen its permissions, so a new one does not start by itself.
        boolean heldBack = manifest.start() && !wasRunning;
        messages().print(done.summary() + (heldBack ? ". To start it now, :load " + manifest.name() : ""));
        Plugin plugin = plugins().switchOn(manifest);
        if (manifest.start() && wasRunning) {
            plugins().startAfterDrawing(plugin);
        }
    }

    /** For a plugin that is being written: it runs from its own folder, until the editor ends. */
    private void load(String folder) {
        if (folder.isEmpty()) {
            throw new EditorException(":plugin load needs a folder");
        }
        editor.get(Trust.class).requireAll(":plugin load");
        plugins().load(Manifest.read(editor.get(FileNames.class).expandOne(folder)));
    }

    private void reload(String name) {
        editor.get(Trust.class).requireAll(":plugin reload");
        Manifest manifest = Manifest.read(folderOf(name));
        plugins().switchOff(name);
        plugins().switchOn(manifest).start(true);
        messages().info("Reloaded " + name);
    }

    private void remove(String name) {
        requireAllRights();
        Path folder = folderOf(name);
        boolean isInstalled = installed().list().contains(folder);
        if (isInstalled) {
            installed().remove(folder);
        }
        plugins().switchOff(name);
        messages().info(isInstalled ? "Removed " + name : "Switched off " + name);
    }

    private void requireAllRights() {
        editor.get(Trust.class).require(Risk.UNKNOWN, "Changing the installed plugins");
        editor.get(Trust.class).requireAll("Changing the installed plugins");
    }

    private Path folderOf(String name) {
        return plugins().find(name).map(plugin -> plugin.manifest().folder()).orElseGet(() -> installedFolderOf(name));
    }

    private Path installedFolderOf(String name) {
        return installed()
                .find(name)
                .orElseThrow(() ->
                        new EditorException(name.isEmpty() ? "Which plugin?" : "No plugin " + name + " is installed"));
    }

    private PluginFolder installed() {
        return new PluginFolder(editor.host());
    }

    private Plugins plugins() {
        return editor.get(Plugins.class);
    }

    private Messages messages() {
        return editor.get(Messages.class);
    }
}
