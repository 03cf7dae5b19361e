package org.vireo.workbench.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.PointerHandler;

/**
 * What keys run without leaving their mode: the ex command after {@code <Cmd>}, or an extension's binding. Both travel
 * as keys, so that maps, macros and dot need know nothing of them.
 */
final class Actions {
    /** Starts the number of a binding, which Enter ends. */
    static final int BOUND = Keys.ACTION + 1;

    /** After {@link #BOUND}, starts the description of a use of the mouse. */
    private static final String POINTER = "@";

    /** After {@link #BOUND}, starts the number of an interface's own work. */
    private static final String WORK = "!";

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
        return editor.scopeOf(action).add(() -> {
            bound.remove(number);
            tables.forEach(table -> table.removeIf(mapping::equals));
        });
    }

    /** The keys that stand for a use of the mouse. */
    static String keysOf(Pointer pointer) {
        return Character.toString(BOUND) + POINTER + pointer.kind() + " " + pointer.column() + " " + pointer.row() + " "
                + pointer.count() + "\r";
    }

    static String keysOfWork(long number) {
        return Character.toString(BOUND) + WORK + number + "\r";
    }

    /** The inverse of {@link #keysOf}. A register that recorded such keys may have been edited since. */
    static Optional<Pointer> pointerOf(String keys) {
        String start = Character.toString(BOUND) + POINTER;
        String description =
                keys.startsWith(start) ? keys.substring(start.length()).strip() : "";
        if (!description.matches("[A-Z_]+( -?\\d{1,9}){3}")) {
            return Optional.empty();
        }
        List<String> words = Words.of(description);
        return Stream.of(Pointer.Kind.values())
                .filter(kind -> kind.name().equals(words.get(0)))
                .findFirst()
                .map(kind -> new Pointer(
                        kind,
                        Integer.parseInt(words.get(1)),
                        Integer.parseInt(words.get(2)),
                        Integer.parseInt(words.get(3))));
    }

    private void point(Pointer pointer) {
        editor.extensions()
                .find(PointerHandler.class, "mouse")
                .ifPresent(handler -> editor.guard(handler, () -> handler.handle(editor, pointer)));
    }

    /** The action that a key and the text after it stand for. */
    Keyboard.Action of(int key, String text) {
        String keys = Character.toString(key) + text + "\r";
        return new Keyboard.Action(keys, () -> {
            if (key != BOUND) {
                editor.service(ScriptRunner.class).run(editor, text);
                return;
            }
            if (text.startsWith(POINTER)) {
                point(pointerOf(keys).orElseThrow(EditorException::silent));
                return;
            }
            if (text.startsWith(WORK)) {
                ((InputInbox) editor.get(Keyboard.class).input()).runWork(keys);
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
