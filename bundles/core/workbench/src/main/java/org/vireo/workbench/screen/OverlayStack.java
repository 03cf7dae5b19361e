package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;

/** The overlays that are open, from the lowest up. */
final class OverlayStack implements Overlays {
    private final Editor editor;
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        final Supplier<Overlay> content;
        Subscription registration = () -> {};

        Entry(Supplier<Overlay> content) {
            this.content = content;
        }
    }

    OverlayStack(Editor editor) {
        this.editor = editor;
    }

    @Override
    public Subscription show(Supplier<Overlay> content) {
        Entry entry = new Entry(content);
        entries.add(entry);
        entry.registration = editor.scopeOf(content).add(() -> entries.remove(entry));
        return entry.registration;
    }

    /** Those that have something to show in this frame. */
    List<Overlay> gather() {
        List<Overlay> shown = new ArrayList<>();
        for (Entry entry : List.copyOf(entries)) {
            try {
                editor.guard(() -> "an overlay", () -> {
                    Overlay overlay = entry.content.get();
                    if (!overlay.rows().isEmpty()) {
                        shown.add(overlay);
                    }
                });
            } catch (Cancelled noFaultOfIts) {
                // It is asked again at the next frame.
            } catch (EditorException e) {
                entry.registration.close();
                editor.get(Messages.class).error(e.getMessage());
            }
        }
        return shown;
    }

    /** The one row of the latest in a place; null if there is none. */
    static @Nullable List<Screen.Caption> rowAt(Overlay.Place place, List<Overlay> shown) {
        for (int index = shown.size() - 1; index >= 0; index--) {
            if (shown.get(index).place() == place) {
                return shown.get(index).rows().get(0);
            }
        }
        return null;
    }
}
