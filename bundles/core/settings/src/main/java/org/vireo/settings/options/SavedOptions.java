package org.vireo.settings.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;

/** Writes the lasting values of options as commands, for {@code :mkexrc}. */
final class SavedOptions {
    /** These belong to one run, or say where it was started from. */
    private static final Set<String> PASSING =
            Set.of("exitcode", "historyfile", "previousdir", "verbose", "readfilter", "writefilter", "mkexrcfile");

    private SavedOptions() {}

    static List<String> commands(Editor editor) {
        OptionStore store = (OptionStore) editor.get(Options.class);
        List<String> commands = new ArrayList<>();
        for (String name : store.assigned()) {
            Option option = editor.extensions().find(Option.class, name).orElse(null);
            if (option == null || PASSING.contains(name)) {
                continue;
            }
            Object value = store.global().get(name);
            boolean inherited = option.usual() != null && value.equals(store.defaultOf(option));
            if (!inherited && !(name.length() == 1 && value.equals(""))) {
                // Changing compatible sets others, so it comes first.
                commands.add(name.equals("compatible") ? 0 : commands.size(), command(name, value));
            }
        }
        return commands;
    }

    private static String command(String name, Object value) {
        if (value instanceof Boolean on) {
            return "set " + (on ? "" : "no") + name;
        }
        String text = value.toString();
        return text.matches("[\\w,./:=+-]*") && !SetCommand.VIM_NAMES.containsKey(name)
                ? "set " + name + "=" + text
                : "let! " + name + " = " + Expressions.literal(text);
    }
}
