package org.vireo.script.js.graal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;

/** Holds the keys that a map's function types in insert mode or at a prompt. They go in once the function has returned. */
final class Typist {
    private final Editor editor;
    private @Nullable Deque<Keystrokes> held;

    private record Keystrokes(String keys, boolean mappable) {}

    Typist(Editor editor) {
        this.editor = editor;
    }

    /** Runs the function of the map for some keys. As in any map, those keys at its start are not mapped again. */
    void during(String mapped, Runnable function) {
        Keyboard keyboard = editor.get(Keyboard.class);
        Deque<Keystrokes> outer = held;
        Deque<Keystrokes> own = new ArrayDeque<>();
        held = keyboard.mode() == MapMode.INPUT || keyboard.mode() == MapMode.HISTORY ? own : null;
        try {
            function.run();
        } finally {
            held = outer;
        }
        while (!own.isEmpty()) {
            Keystrokes last = own.removeLast();
            int fixed = own.isEmpty() && last.keys().startsWith(mapped) ? mapped.length() : 0;
            keyboard.feed(last.keys().substring(fixed), 1, last.mappable());
            keyboard.feed(last.keys().substring(0, fixed), 1, false);
        }
    }

    /** Returns false if no such map is running. */
    boolean hold(String keys, boolean mappable) {
        return held != null && held.add(new Keystrokes(keys, mappable));
    }
}
