package org.vireo.startup;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.option.Option;
import org.vireo.api.ui.Screen;

/** Options that old start-up files set, and that mean nothing here. They are accepted so that those files run. */
final class InertOptions {
    static final List<Option> ALL = List.of(
            Option.string("encoding enc", GLOBAL, "utf-8", "text is held as UTF-8. See fileencoding.")
                    .withoutEffect(),
            Option.flag("ttyfast tf", GLOBAL, true, "only what has changed is ever drawn.")
                    .withoutEffect(),
            Option.number("hardtabs ht", GLOBAL, 8, 0, 9999, "no tab is sent to the terminal.")
                    .withoutEffect(),
            Option.flag("mesg", GLOBAL, true, "nor has it in elvis.").withoutEffect(),
            Option.flag("novice", GLOBAL, false, "nor has it in elvis.").withoutEffect(),
            Option.flag("redraw", GLOBAL, false, "nor has it in elvis.").withoutEffect(),
            Option.flag("slowopen slow", GLOBAL, false, "nor has it in nvi.").withoutEffect());

    /** Tells a user who changes one. */
    static final Listener NOTICE = new Listener(
            "inert options", Set.of(Events.FUTILE_SETTING), (editor, event) -> tell(editor, event.subject()));

    private InertOptions() {}

    /** Until the editor has started, the notices are gathered: a remark would be lost under the next, or in batch. */
    static final class Notices {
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
    }

    private static void tell(Editor editor, String name) {
        Notices notices = editor.get(Notices.class);
        notices.names.add(name);
        if (notices.started) {
            notices.flush(editor);
        }
    }
}
