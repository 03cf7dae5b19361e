package org.vireo.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;

/**
 * What keys run without leaving their mode: the ex command after {@code <Cmd>}, or an extension's binding. Both travel
 * as keys, so that maps, macros and dot need know nothing of them.
 */
final class Actions {
    /** Starts the number of a binding, which Enter ends. */
    static final int BOUND = Keys.ACTION + 1;

    private final Editor editor;
    private final Map<String, Runnable> bound = new HashMap<>();
    private long lastNumber;

    Actions(Editor editor) {
        this.editor = editor;
    }

    Subscription bind(Set<MapMode> modes, String keys, Runnable action) {
        if (keys.isEmpty()) {
            throw new EditorException("A binding needs some keys");
        }
        String number = Long.toString(++lastNumber);
        Mapping mapping = new Mapping(
                keys,
                Character.toString(BOUND) + number + "\r",
                Set.of(Mapping.Flag.NOREMAP, Mapping.Flag.NOSAVE),
                "",
                0);
        List<MapTable> tables = modes.stream()
                .map(mode -> editor.get(Maps.class).table(mode, false))
                .toList();
        bound.put(number, action);
        tables.forEach(table -> table.add(mapping));
        return () -> {
            bound.remove(number);
            tables.forEach(table -> table.removeIf(mapping::equals));
        };
    }

    /** The action that a key and the text after it stand for. */
    Keyboard.Action of(int key, String text) {
        return new Keyboard.Action(Character.toString(key) + text + "\r", () -> {
            if (key != BOUND) {
                editor.get(Ex.class).run(text);
                return;
            }
            Runnable action = bound.get(text);
            if (action == null) {
                throw new EditorException("That key is no longer bound");
            }
            editor.guard(() -> "key binding", action);
        });
    }
}
