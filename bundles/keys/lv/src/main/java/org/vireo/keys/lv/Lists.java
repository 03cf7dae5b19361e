package org.vireo.keys.lv;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ui.Picker;
import org.vireo.api.window.Windows;

/** Lists to choose from: the buffers, and the files of a folder. */
record Lists(Editor editor, Dialog dialog) {

    Buffer buffer() {
        List<Buffer> buffers = List.copyOf(editor.get(Buffers.class).list());
        List<String> names = buffers.stream()
                .map(buffer -> buffer.name() + (buffer.isModified() ? " [+]" : ""))
                .toList();
        int current = buffers.indexOf(editor.get(Windows.class).current().buffer());
        return buffers.get(pick("Buffers", names, Math.max(0, current)));
    }

    /** Choosing a folder lists that one. */
    Path file(Path start) {
        Path chosen = start;
        while (Files.isDirectory(chosen)) {
            List<String> names = namesIn(chosen);
            Path next =
                    chosen.resolve(names.get(pick(chosen.toString(), names, 0))).normalize();
            if (Files.isReadable(next)) {
                chosen = next;
            } else {
                dialog.complain("Cannot read " + editor.nameOf(next));
            }
        }
        return chosen;
    }

    /** The way up, then the folders, then the files. */
    private List<String> namesIn(Path folder) {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                editor.cancellation().check();
                names.add(entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""));
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot list " + folder, e);
        }
        names.sort(Comparator.comparing((String name) -> !name.endsWith("/")).thenComparing(name -> name));
        names.add(0, "../");
        return names;
    }

    private int pick(String title, List<String> items, int initial) {
        if (items.isEmpty()) {
            throw new EditorException("There is nothing to choose from");
        }
        dialog.show("Choose", "Up and Down move, typing narrows, Enter takes it, Esc leaves");
        List<Integer> indexes = IntStream.range(0, items.size()).boxed().toList();
        return editor.get(Picker.class)
                .pick(new Picker.Request<>(title, Picker.Source.of(indexes), items::get, null, initial))
                .orElseThrow(Withdrawn::new);
    }
}
