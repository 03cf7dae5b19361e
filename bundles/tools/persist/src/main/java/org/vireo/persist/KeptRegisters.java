package org.vireo.persist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Text;

/** Turns registers into entries, and back. Each has its own, so that two editors may each leave some. */
final class KeptRegisters {
    private static final List<Character> NAMES = "0123456789abcdefghijklmnopqrstuvwxyz-/"
            .chars()
            .mapToObj(name -> (char) name)
            .toList();
    private static final String SUBJECT = "register ";

    private final Editor editor;

    /** What an earlier run put in each. Saving that again could undo what another editor has saved since. */
    private final Map<Character, Clip> restored = new HashMap<>();

    KeptRegisters(Editor editor) {
        this.editor = editor;
    }

    /** Fills those that are empty. */
    void restore(Map<String, Entry> entries) {
        Registers registers = editor.get(Registers.class);
        boolean unnamedIsEmpty = registers.get(registers.unnamed()).isEmpty();
        for (char name : NAMES) {
            Entry entry = entries.get(SUBJECT + name);
            if (entry != null && registers.get(name).isEmpty()) {
                clipOf(entry).ifPresent(clip -> restore(name, clip));
            }
        }
        Entry unnamed = entries.get(SUBJECT + Registers.UNNAMED);
        for (String name : unnamed == null || !unnamedIsEmpty ? List.<String>of() : unnamed.values("is")) {
            if (name.length() == 1 && NAMES.contains(name.charAt(0))) {
                registers.pointUnnamedAt(name.charAt(0));
            }
        }
    }

    private void restore(char name, Clip clip) {
        restored.put(name, clip);
        if (name != '/') {
            editor.get(Registers.class).set(name, clip);
            return;
        }
        try {
            editor.get(Search.class).use(clip.text().string(), Patterns.Case.BY_OPTIONS);
        } catch (EditorException madeUnderOtherOptions) {
            restored.remove(name);
        }
    }

    private static Optional<Clip> clipOf(Entry entry) {
        for (String value : entry.values("holds")) {
            String[] parts = value.split(" ", 3);
            if (parts.length == 3 && parts[0].matches("characters|lines|block") && parts[1].matches("\\d{1,9}")) {
                Shape shape = Shape.valueOf(parts[0].toUpperCase(Locale.ROOT));
                return Optional.of(new Clip(Text.of(parts[2]), shape, Long.parseLong(parts[1])))
                        .filter(clip -> shape != Shape.LINES || parts[2].endsWith("\n"));
            }
        }
        return Optional.empty();
    }

    /** One that is too large, or that a plugin filled, is saved as empty: the next run would take it for the user's. */
    List<Entry> changed(long mostBytes, long time) {
        Registers registers = editor.get(Registers.class);
        List<Entry> entries = new ArrayList<>();
        for (char name : NAMES) {
            Clip clip = registers.get(name).orElse(null);
            if (clip == null || isAsRestored(name, clip)) {
                continue;
            }
            boolean kept = clip.text().length() <= mostBytes
                    && registers.authorOf(name).isUser();
            entries.add(new Entry(
                    SUBJECT + name,
                    time,
                    kept
                            ? List.of("holds " + clip.shape().name().toLowerCase(Locale.ROOT) + " " + clip.width() + " "
                                    + clip.text().string())
                            : List.of()));
            if (name == registers.unnamed()) {
                entries.add(new Entry(SUBJECT + Registers.UNNAMED, time, List.of("is " + name)));
            }
        }
        return entries;
    }

    private boolean isAsRestored(char name, Clip clip) {
        Clip before = restored.get(name);
        return before != null && (name == '/' ? before.text().isSameAs(clip.text()) : before.equals(clip));
    }
}
