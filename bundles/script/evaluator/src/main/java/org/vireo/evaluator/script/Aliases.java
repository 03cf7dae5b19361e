package org.vireo.evaluator.script;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Words;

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

    private final Editor editor;
    private final Map<String, Alias> aliases = new TreeMap<>();

    private record Alias(String body, boolean system, List<Subscription> registrations) {}

    Aliases(Editor editor) {
        this.editor = editor;
    }

    List<String> saved() {
        List<String> commands = new ArrayList<>();
        aliases.forEach((name, alias) -> {
            if (!alias.system()) {
                commands.add("alias " + name + " " + ExrcWriter.asArgument(alias.body()));
            }
        });
        // One that hides :alias must come last.
        commands.sort(Comparator.comparing(line -> line.startsWith("alias alias ")));
        return commands;
    }

    private void define(ExCall call) {
        String name = Words.first(call.argument());
        String definition = Words.rest(call.argument()).stripTrailing();
        if (definition.isEmpty()) {
            aliases.forEach((known, alias) -> {
                if (name.isEmpty() ? alias.system() == call.bang() : known.equals(name)) {
                    (known + " " + ExrcWriter.asArgument(alias.body()))
                            .lines()
                            .forEach(call.get(Messages.class)::print);
                }
            });
            return;
        }
        String body = call.block(definition);
        if (!name.matches("[A-Za-z][A-Za-z0-9]*")) {
            throw new EditorException("An alias's name is letters and digits: " + name);
        }
        ExCommand command = ExCommand.of(
                        name,
                        ExCommand.Range.CURRENT_LINE,
                        "An alias.",
                        use -> run(name, AliasArguments.of(use)),
                        BANG,
                        ExCommand.Takes.KEYS,
                        ExCommand.Takes.ZERO)
                .rated(Risk.HARMLESS);
        forget(name);
        List<Subscription> registrations =
                new ArrayList<>(List.of(call.get(Ex.class).define(command)));
        AliasProtocol.of(name).ifPresent(protocol -> registrations.add(editor.offer(FileProtocol.class, protocol)));
        aliases.put(name, new Alias(body, call.bang(), registrations));
    }

    private void remove(ExCall call) {
        if (!forget(call.argument())) {
            throw new EditorException(call.argument().isEmpty() ? "Which alias?" : "No such alias: " + call.argument());
        }
    }

    private boolean forget(String name) {
        Alias alias = aliases.remove(name);
        if (alias != null) {
            alias.registrations().forEach(Subscription::close);
        }
        return alias != null;
    }

    /** The first event comes within the scope, so that a {@code :local} in its autocommand lasts for the alias. */
    void run(String name, AliasArguments arguments) {
        Alias alias = aliases.get(name);
        if (alias == null) {
            throw new EditorException("No such alias: " + name);
        }
        Ex ex = editor.get(Ex.class);
        try {
            ex.inAlias(() -> {
                editor.get(Events.class).fire("AliasEnter", name);
                ex.run(arguments.fill(alias.body()));
            });
        } finally {
            editor.get(Events.class).fire("AliasLeave", name);
        }
    }
}
