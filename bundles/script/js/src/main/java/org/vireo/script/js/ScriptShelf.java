package org.vireo.script.js;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.Library;
import org.vireo.api.text.Words;

/** The scripts that {@code :load} knows by name: the user's own, then the product's. */
record ScriptShelf(Editor editor) {
    static final ExCommand LOAD = ExCommand.of(
                    "load",
                    NONE,
                    "Run the scripts with these names, from your scripts folder or Vireo's. With none, list them.",
                    call -> new ScriptShelf(call.editor()).load(call.argument().strip()),
                    TEXT)
            .completing((editor, start) -> new ScriptShelf(editor).names(start));

    private static final List<String> ENDINGS = List.of(".ex", ".js", ".mjs");

    private void load(String names) {
        if (names.isEmpty()) {
            editor.get(Messages.class).print(String.join(" ", names("")));
            return;
        }
        for (String name : Words.of(names)) {
            Path script = scripts().stream()
                    .filter(file -> name.equals(stem(file)) || name.equals(fileName(file)))
                    .findFirst()
                    .orElseThrow(() -> new EditorException("No script is named " + name + " (:load lists them)"));
            editor.get(Ex.class).source(script);
        }
    }

    private List<String> names(String start) {
        return scripts().stream()
                .map(ScriptShelf::stem)
                .filter(name -> name.startsWith(start))
                .distinct()
                .sorted()
                .toList();
    }

    private List<Path> scripts() {
        Library library = editor.get(Library.class);
        List<Path> scripts = new ArrayList<>();
        for (Path folder : Stream.concat(
                        library.findAll("scripts").stream(),
                        Stream.of(library.home().resolve("scripts")))
                .filter(Files::isDirectory)
                .toList()) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(ScriptShelf::isScript).sorted().forEach(scripts::add);
            } catch (IOException e) {
                throw EditorException.of("Cannot list " + folder, e);
            }
        }
        return scripts;
    }

    private static boolean isScript(Path file) {
        return ENDINGS.stream().anyMatch(fileName(file)::endsWith) && Files.isRegularFile(file);
    }

    private static String stem(Path file) {
        return fileName(file).substring(0, fileName(file).lastIndexOf('.'));
    }

    private static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }
}
