package org.vireo.script.ex;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Risk;

/** The commands that users define. */
final class Aliases {
    static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                    "ali[as]",
                    NONE,
                    "Define a command, or list those defined. One defined with ! is listed only with !.",
                    call -> call.get(Aliases.class).define(call),
                    BANG,
                    LINE),
            ExCommand.of(
                    "unal[ias]",
                    NONE,
                    "Remove an alias.",
                    call -> call.get(Aliases.class).remove(call),
                    TEXT));

    private final Map<String, Alias> aliases = new TreeMap<>();

    private record Alias(String body, boolean system, Subscription definition) {}

    private void define(ExCall call) {
        String[] parts = (call.argument() + " ").split("\\s+", 2);
        String name = parts[0];
        if (parts[1].isEmpty()) {
            aliases.forEach((known, alias) -> {
                if (name.isEmpty() ? alias.system() == call.bang() : known.equals(name)) {
                    (known + " " + alias.body()).lines().forEach(call.get(Messages.class)::print);
                }
            });
            return;
        }
        String body = call.block(parts[1].stripTrailing());
        if (!name.matches("[A-Za-z][A-Za-z0-9]*")) {
            throw new EditorException("An alias's name is letters and digits: " + name);
        }
        ExCommand command = ExCommand.of(
                        name,
                        ExCommand.Range.CURRENT_LINE,
                        "An alias.",
                        use -> run(use, name, body),
                        BANG,
                        ExCommand.Takes.KEYS,
                        ExCommand.Takes.ZERO)
                .rated(Risk.CONTAINED);
        aliases.put(name, new Alias(body, call.bang(), call.get(Ex.class).define(command)));
    }

    private void remove(ExCall call) {
        Alias alias = aliases.remove(call.argument());
        if (alias == null) {
            throw new EditorException("No such alias: " + call.argument());
        }
        alias.definition().close();
    }

    private static void run(ExCall call, String name, String body) {
        String commands = new AliasArguments(call).fill(body);
        call.get(Events.class).fire("AliasEnter", name);
        try {
            call.get(Flow.class).nested(() -> call.get(Ex.class).runInScope(commands));
        } finally {
            call.get(Events.class).fire("AliasLeave", name);
        }
    }
}
