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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Authority;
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

    /** @param hidden the one of the same name that comes back when this one's plugin goes */
    private record Alias(
            String body,
            boolean system,
            List<Subscription> registrations,
            Authority author,
            @Nullable Alias hidden) {}

    Aliases(Editor editor) {
        this.editor = editor;
    }

    List<String> saved() {
        List<String> commands = new ArrayList<>();
        aliases.forEach((name, latest) -> {
            Alias alias = latest;
            while (alias != null && !alias.author().isUser()) {
                alias = alias.hidden();
            }
            if (alias != null && !alias.system()) {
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
        Authority author = editor.actors().authority();
        withdraw(name, old -> old.author().owner().equals(author.owner()));
        List<Subscription> registrations =
                new ArrayList<>(List.of(call.get(Ex.class).define(command)));
        AliasProtocol.of(name).ifPresent(protocol -> registrations.add(editor.offer(FileProtocol.class, protocol)));
        aliases.put(name, new Alias(body, call.bang(), registrations, author, aliases.get(name)));
        author.owner()
                .ifPresent(owner -> owner.add(
                        () -> withdraw(name, old -> old.author().owner().equals(author.owner()))));
    }

    private void remove(ExCall call) {
        Alias latest = aliases.get(call.argument());
        if (latest == null) {
            throw new EditorException(call.argument().isEmpty() ? "Which alias?" : "No such alias: " + call.argument());
        }
        withdraw(call.argument(), latest::equals);
    }

    private void withdraw(String name, Predicate<Alias> unwanted) {
        Alias left = without(aliases.remove(name), unwanted);
        if (left != null) {
            aliases.put(name, left);
        }
    }

    private static @Nullable Alias without(@Nullable Alias alias, Predicate<Alias> unwanted) {
        if (alias == null) {
            return null;
        }
        Alias hidden = without(alias.hidden(), unwanted);
        if (unwanted.test(alias)) {
            alias.registrations().forEach(Subscription::close);
            return hidden;
        }
        return new Alias(alias.body(), alias.system(), alias.registrations(), alias.author(), hidden);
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
                editor.actors().also(alias.author(), () -> ex.run(arguments.fill(alias.body())));
            });
        } finally {
            editor.get(Events.class).fire("AliasLeave", name);
        }
    }
}
