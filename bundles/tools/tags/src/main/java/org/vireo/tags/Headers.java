package org.vireo.tags;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Finds the files that {@code #include} lines name. */
record Headers(Editor editor) {
    /** Whether a name is written as in such a line. The closing quote may be left out. */
    static boolean isHeader(String written) {
        return written.matches("<[^<>\\s][^<>]*>|\"[^\"\\s][^\"]*\"|\"[^\"\\s]+");
    }

    /** A name in quotes is first looked for beside the current file. */
    Path find(String written) {
        String name = written.substring(1).replaceFirst("[\">]$", "");
        Window window = editor.get(Windows.class).current();
        List<Path> folders = new ArrayList<>();
        if (written.startsWith("\"")) {
            folders.add(window.buffer().file().map(Path::getParent).orElse(editor.directory()));
        }
        for (String folder : PathSyntax.NATIVE.split(window.settings().get(OptionKeys.INCLUDEPATH), ";,")) {
            folders.add(window.settings().resolve(folder));
        }
        return folders.stream()
                .filter(folder -> name.indexOf(0) < 0)
                .map(folder -> folder.resolve(name).normalize())
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new EditorException("Not found along includepath: " + name));
    }
}
