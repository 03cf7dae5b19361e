package org.vireo.script.js;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.HelpPages;
import org.vireo.api.ex.Library;
import org.vireo.api.text.Words;
import org.vireo.script.js.packages.Manifest;
import org.vireo.script.js.packages.PluginFolder;

/** The scripts and plugins that {@code :load} knows by name: the user's own, then the product's. */
record ScriptShelf(Editor editor) {
    static final ExCommand LOAD = ExCommand.of(
                    "load",
                    ExCommand.Range.NONE,
                    "Run the scripts, or switch on the plugins, with these names. With none, list them.",
                    call -> new ScriptShelf(call.editor()).load(call.argument().strip()),
                    ExCommand.Takes.TEXT)
            .completing((editor, start) -> new ScriptShelf(editor).names(start));

    static final HelpPages READMES = new HelpPages("plugins", editor -> new ScriptShelf(editor).readmes());

    private static final List<String> ENDINGS = List.of(".ex", ".js", ".mjs");

    /** A script's file, or a plugin's folder. */
    private record Entry(String name, Path path, boolean isPlugin) {
        /** A plugin answers to the name that it had as a script, too. */
        boolean isNamed(String wanted) {
            return wanted.equals(name) || wanted.equals(isPlugin ? name + ".js" : String.valueOf(path.getFileName()));
        }
    }

    private void load(String names) {
        if (names.isEmpty()) {
            editor.get(Messages.class).print(String.join(" ", names("")));
            return;
        }
        List<Entry> entries = entries();
        for (String name : Words.of(names)) {
            Entry found = entries.stream()
                    .filter(entry -> entry.isNamed(name))
                    .findFirst()
                    .orElseThrow(() -> new EditorException("No script is named " + name + " (:load lists them)"));
            if (found.isPlugin()) {
                Manifest manifest = Manifest.read(found.path());
                manifest.permissions()
                        .forEach(permission -> editor.get(Trust.class).require(permission, ":load " + name));
                editor.get(Plugins.class).load(manifest);
            } else {
                editor.get(Ex.class).source(found.path());
            }
        }
    }

    private List<String> names(String start) {
        return entries().stream()
                .map(Entry::name)
                .filter(name -> name.startsWith(start))
                .distinct()
                .sorted()
                .toList();
    }

    private Map<String, Path> readmes() {
        Map<String, Path> folders = new TreeMap<>();
        for (Plugin plugin : editor.get(Plugins.class).all()) {
            folders.put(plugin.manifest().name(), plugin.manifest().folder());
        }
        entries().stream().filter(Entry::isPlugin).forEach(entry -> folders.putIfAbsent(entry.name(), entry.path()));
        folders.replaceAll((name, folder) -> folder.resolve("README.md"));
        folders.values().removeIf(page -> !Files.isRegularFile(page));
        return folders;
    }

    private List<Entry> entries() {
        Library library = editor.get(Library.class);
        List<Entry> entries = new ArrayList<>();
        library.findAll("scripts").forEach(folder -> entries.addAll(entriesOf(folder)));
        for (Path folder : new PluginFolder(editor.host()).list()) {
            entries.add(new Entry(String.valueOf(folder.getFileName()), folder, true));
        }
        entries.addAll(entriesOf(library.home().resolve("scripts")));
        return entries;
    }

    /** A plugin's folder sorts before a script of the same name. */
    private static List<Entry> entriesOf(Path folder) {
        String[] names = folder.toFile().list();
        List<Entry> entries = new ArrayList<>();
        for (String name : new TreeSet<>(names == null ? List.of() : List.of(names))) {
            Path path = folder.resolve(name);
            if (Files.isRegularFile(path.resolve(Manifest.FILE))) {
                entries.add(new Entry(name, path, true));
            } else if (ENDINGS.stream().anyMatch(name::endsWith) && Files.isRegularFile(path)) {
                entries.add(new Entry(name.substring(0, name.lastIndexOf('.')), path, false));
            }
        }
        return entries;
    }
}
