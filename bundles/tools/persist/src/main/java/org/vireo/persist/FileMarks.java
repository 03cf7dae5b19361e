package org.vireo.persist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.Editor;
import org.vireo.api.window.Window;

/** The marks that name a file too: the capitals, and {@code 0} for where the last run ended. Each has an entry. */
final class FileMarks {
    private static final String NAMES = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0";

    private final Editor editor;
    private final Map<Character, Restored> restored = new HashMap<>();

    /** A mark as an earlier run left it. While it stays on its text, its entry keeps its time. */
    private record Restored(Buffer buffer, Mark place, long time) {}

    FileMarks(Editor editor) {
        this.editor = editor;
    }

    static Optional<String> fileOf(char name, Map<String, Entry> entries) {
        return Optional.ofNullable(entries.get(subjectOf(name)))
                .flatMap(entry -> entry.values("file").stream().findFirst());
    }

    void restore(Places places, Map<String, Entry> entries) {
        Buffer buffer = places.buffer();
        for (int index = 0; index < NAMES.length(); index++) {
            char name = NAMES.charAt(index);
            Entry entry = entries.get(subjectOf(name));
            if (entry != null && fileOf(name, entries).equals(buffer.file().map(Path::toString)) && !isSet(name)) {
                places.restoreMark(entry, name)
                        .ifPresent(offset -> restored.put(
                                name, new Restored(buffer, buffer.marks().track(offset), entry.time())));
            }
        }
    }

    /** The entries of a buffer's marks, and an empty one for each that it has lost. */
    List<Entry> of(Places places, long now) {
        Buffer buffer = places.buffer();
        List<Entry> entries = new ArrayList<>();
        for (int index = 0; index < NAMES.length(); index++) {
            char name = NAMES.charAt(index);
            Optional<Restored> before = Optional.ofNullable(restored.get(name))
                    .filter(mark -> mark.buffer().equals(buffer));
            OptionalLong offset = buffer.marks().get(name);
            if (offset.isPresent()) {
                List<String> facts =
                        new ArrayList<>(List.of("file " + buffer.file().orElseThrow()));
                facts.addAll(places.factsOfMark(name, offset.getAsLong()));
                long time = before.filter(mark -> mark.place().offset() == offset.getAsLong())
                        .map(Restored::time)
                        .orElse(now);
                entries.add(new Entry(subjectOf(name), time, facts));
            } else if (before.isPresent() && !isSet(name)) {
                entries.add(new Entry(subjectOf(name), before.get().time(), List.of()));
            }
        }
        return entries;
    }

    void forget(Buffer buffer) {
        restored.values().removeIf(mark -> mark.buffer().equals(buffer));
    }

    /** Puts the mark {@code 0} at the cursor. */
    void noteEnd(Window window) {
        restored.remove('0');
        editor.get(Buffers.class).list().forEach(buffer -> buffer.marks().remove('0'));
        window.buffer().marks().set('0', window.cursor());
    }

    private boolean isSet(char name) {
        return editor.get(Buffers.class).list().stream()
                .anyMatch(buffer -> buffer.marks().get(name).isPresent());
    }

    private static String subjectOf(char name) {
        return "mark " + name;
    }
}
