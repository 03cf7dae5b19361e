package org.vireo.editor.startup;

import java.util.Set;
import java.util.TreeSet;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ui.Screen;

/** Tells a user who changes an option that has no effect. */
final class FutileSettings {
    static final Listener LISTENER = new Listener(
            "futile settings",
            Set.of(Events.FUTILE_SETTING),
            (editor, event) -> editor.get(FutileSettings.class).add(editor, event.subject()));

    /** Until the editor has started they are gathered: a remark would be lost under the next, or in batch. */
    private final Set<String> names = new TreeSet<>();

    private boolean started;

    void flush(Editor editor) {
        started = true;
        if (!names.isEmpty()) {
            Messages messages = editor.get(Messages.class);
            String notice = "Accepted without effect: " + String.join(" ", names);
            names.clear();
            if (editor.get(Screen.class).device().isEmpty()) {
                messages.error(notice);
            } else {
                messages.info(notice);
            }
        }
    }

    private void add(Editor editor, String name) {
        names.add(name);
        if (started) {
            flush(editor);
        }
    }
}
