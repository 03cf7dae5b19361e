package org.vireo.workbench.input;

import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.event.Veto;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Fires {@code CursorMoved}, {@code TextChanged} and their twins for typing, once for all since the last rest. */
final class ChangeEvents {
    private final Editor editor;

    /** Each buffer's text as listeners last knew it. */
    private final Map<Buffer, Text> known = new WeakHashMap<>();

    private @Nullable Buffer noted;
    private @Nullable Place place;

    private record Place(int window, int buffer, long cursor) {
        static Place of(Window window) {
            return new Place(window.id(), window.buffer().id(), window.cursor());
        }

        boolean isThatOf(Window other) {
            return window == other.id() && buffer == other.buffer().id() && cursor == other.cursor();
        }
    }

    ChangeEvents(Editor editor) {
        this.editor = editor;
    }

    /** Called before each command, since keys that are typed ahead may change a buffer before its first rest. */
    void noteBuffer() {
        Buffer buffer = window().buffer();
        if (!buffer.equals(noted)) {
            noted = buffer;
            known.putIfAbsent(buffer, buffer.text());
        }
    }

    boolean areAny() {
        noteBuffer();
        return hasMoved() || hasChanged();
    }

    /** What the listeners themselves do is not announced, or one that moves the cursor would never be done. */
    void announce(boolean typing) {
        boolean changed = hasChanged();
        try {
            if (hasMoved()) {
                fire(typing ? "CursorMovedI" : "CursorMoved");
            }
            if (changed) {
                fire(typing ? "TextChangedI" : "TextChanged");
            }
        } catch (Veto stopped) {
            editor.get(Messages.class).error(stopped.getMessage());
        }
        place = Place.of(window());
        known.put(window().buffer(), window().buffer().text());
    }

    private boolean hasMoved() {
        return place == null || !place.isThatOf(window());
    }

    private boolean hasChanged() {
        return !window().buffer().text().equals(known.get(window().buffer()));
    }

    private void fire(String event) {
        Events events = editor.get(Events.class);
        if (events.isHeard(event)) {
            events.fire(event, window().buffer().name());
        }
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
