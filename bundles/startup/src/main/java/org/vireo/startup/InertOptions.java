package org.vireo.startup;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Listener;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;

/** Options that old start-up files set, and that mean nothing here. They are accepted so that those files run. */
final class InertOptions {
    private static final String HELP = "Has no effect.";

    static final List<Option> ALL = List.of(
            Option.flag("beautify bf", GLOBAL, false, HELP),
            Option.string("directory dir", GLOBAL, "", HELP),
            Option.number("hardtabs ht", GLOBAL, 8, 0, 9999, HELP),
            Option.flag("mesg", GLOBAL, true, HELP),
            Option.flag("modeline ml", GLOBAL, false, HELP),
            Option.flag("novice", GLOBAL, false, HELP),
            Option.flag("open", GLOBAL, true, HELP),
            Option.flag("optimize op", GLOBAL, true, HELP),
            Option.flag("redraw", GLOBAL, false, HELP),
            Option.flag("slowopen slow", GLOBAL, false, HELP),
            Option.string("term ttytype", GLOBAL, "", HELP),
            Option.flag("terse te", GLOBAL, false, HELP));

    /** Tells a user who changes one. */
    static final Listener NOTICE = new Listener("inert options", Set.of("OptChanged"), (editor, event) -> {
        for (Option option : ALL) {
            if (option.name().equals(event.subject())
                    && !option.initial()
                            .equals(editor.get(Options.class).global().get(option.name()))) {
                editor.get(Messages.class).info("The option " + option.name() + " has no effect");
            }
        }
    });

    private InertOptions() {}
}
