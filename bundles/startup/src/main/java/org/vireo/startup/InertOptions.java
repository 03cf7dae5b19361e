package org.vireo.startup;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.ui.Screen;

/** Options that old start-up files set, and that mean nothing here. They are accepted so that those files run. */
final class InertOptions {
    private static final String HELP = "Has no effect.";

    static final List<Option> ALL = List.of(
            Option.string("directory dir", GLOBAL, "", HELP),
            Option.string("encoding enc", GLOBAL, "utf-8", "Has no effect: text is held as UTF-8. See fileencoding."),
            Option.flag("lazyredraw lz", GLOBAL, false, HELP),
            Option.flag("ttimeout", GLOBAL, false, "Has no effect: see keytime."),
            Option.number("ttimeoutlen ttm", GLOBAL, -1, -1, 999_900, "Has no effect: see keytime."),
            Option.flag("ttyfast tf", GLOBAL, true, HELP),
            Option.flag("wildmenu wmnu", GLOBAL, false, HELP),
            Option.string("wildmode wim", GLOBAL, "full", HELP),
            Option.string("completeopt cot", GLOBAL, "", HELP),
            Option.flag("cursorline cul", GLOBAL, false, HELP),
            Option.string("mouse", GLOBAL, "", HELP),
            Option.string("shortmess shm", GLOBAL, "", HELP),
            Option.flag("title", GLOBAL, false, HELP),
            Option.number("hardtabs ht", GLOBAL, 8, 0, 9999, HELP),
            Option.string("hlobject hlo", GLOBAL, "", HELP),
            Option.flag("mesg", GLOBAL, true, HELP),
            Option.flag("novice", GLOBAL, false, HELP),
            Option.flag("open", GLOBAL, true, HELP),
            Option.flag("optimize op", GLOBAL, true, HELP),
            Option.flag("redraw", GLOBAL, false, HELP),
            Option.flag("slowopen slow", GLOBAL, false, HELP),
            Option.string("term ttytype", GLOBAL, "", "Has no effect, but for firing TermChanged."),
            Option.flag("terse te", GLOBAL, false, HELP));

    /** Tells a user who changes one. */
    static final Listener NOTICE = Listener.ofOptions("inert options", names(), (editor, event) -> {
        if (event.subject().equals("term")) {
            editor.get(Events.class)
                    .fire("TermChanged", editor.get(Options.class).global().string("term"));
        }
        for (Option option : ALL) {
            if (option.name().equals(event.subject())
                    && !option.initial()
                            .equals(editor.get(Options.class).global().get(option.name()))) {
                tell(editor, option.name());
            }
        }
    });

    private InertOptions() {}

    private static Set<String> names() {
        Set<String> names = new HashSet<>();
        for (Option option : ALL) {
            names.add(option.name());
        }
        return names;
    }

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
