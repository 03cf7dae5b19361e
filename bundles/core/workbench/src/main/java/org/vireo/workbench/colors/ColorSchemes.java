package org.vireo.workbench.colors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Library;
import org.vireo.api.script.ScriptRunner;

/** {@code :colorscheme}: scripts in a folder {@code colors} along {@code elvispath}. */
record ColorSchemes(Editor editor) {
    static final String DEFAULT = "default";
    private static final List<String> ENDINGS = List.of(".ex", ".vim");

    void run(String name) {
        Scheme scheme = Scheme.of(editor);
        if (name.isEmpty()) {
            editor.get(Messages.class).print(scheme.name());
            return;
        }
        Path script = scripts().get(name);
        if (script == null && !name.equals(DEFAULT)) {
            throw new EditorException(
                    "No colour scheme is named " + name + ": there are " + String.join(" ", names("")));
        }
        scheme.load(name, () -> {
            if (script != null) {
                editor.service(ScriptRunner.class).source(editor, script);
            }
        });
        editor.get(Events.class).fire("ColorScheme", name);
    }

    List<String> names(String start) {
        Set<String> names = new TreeSet<>(scripts().keySet());
        names.add(DEFAULT);
        return names.stream().filter(name -> name.startsWith(start)).toList();
    }

    /** The user's own hide the product's. */
    private Map<String, Path> scripts() {
        Map<String, Path> scripts = new HashMap<>();
        for (Path folder : editor.get(Library.class).findAll("colors")) {
            try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
                for (Path file : files.sorted().toList()) {
                    String name = String.valueOf(file.getFileName());
                    if (ENDINGS.stream().anyMatch(name::endsWith)) {
                        scripts.putIfAbsent(name.substring(0, name.lastIndexOf('.')), file);
                    }
                }
            } catch (IOException e) {
                throw EditorException.of("Cannot list " + folder, e);
            }
        }
        return scripts;
    }
}
