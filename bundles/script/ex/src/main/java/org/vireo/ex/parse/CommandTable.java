package org.vireo.ex.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Extensions;
import org.vireo.api.script.CommandCall;

/** Finds commands by their abbreviations, and remembers them until a bundle comes or goes. */
public final class CommandTable {
    private static final int MOST_PARSED = 512;

    private final Extensions extensions;
    private final Map<String, Optional<ExCommand>> known = new HashMap<>();
    private final Map<String, ExCommand> defined = new HashMap<>();
    /** All that have been defined, oldest first, so that withdrawing one brings back the one before it. */
    private final List<ExCommand> definitions = new ArrayList<>();

    private final Set<String> hidden = new HashSet<>();
    private final Map<String, Statement> parsed = new HashMap<>();
    private int generation;

    public CommandTable(Extensions extensions) {
        this.extensions = extensions;
    }

    @SuppressWarnings("ReferenceEquality") // Two may be equal.
    public Subscription define(ExCommand command) {
        definitions.add(command);
        defined.put(command.name(), command);
        parsed.clear();
        return () -> {
            definitions.removeIf(other -> other == command);
            defined.clear();
            definitions.forEach(left -> defined.put(left.name(), left));
            parsed.clear();
        };
    }

    /**
     * How a line's first command was parsed, if that still holds: loops and {@code :global} run the same lines again
     * and again.
     */
    public @Nullable Statement recall(String line) {
        forgetIfStale();
        Statement last = parsed.get(line);
        boolean nowHidden = last != null
                && !hidden.isEmpty()
                && last.command() != null
                && hidden.contains(last.command().name());
        return nowHidden ? null : last;
    }

    /** Parses a line's first command, and remembers it if it can. */
    public Statement parse(String line, Editor editor) {
        Statement statement = new Parser(line, editor, this).parse();
        // Where a pattern ends depends on options, and what a name means on which aliases are running.
        boolean lasting = isFixed(statement.target().map(List::of).orElse(List.of()))
                && isFixed(statement.addresses())
                && statement.targetBuffer().isEmpty();
        for (String name : hidden) {
            lasting &= !line.contains(name);
        }
        if (parsed.size() == MOST_PARSED) {
            parsed.clear();
        }
        if (lasting) {
            parsed.put(line, statement);
        }
        return statement;
    }

    /** What typing a command would have been parsed into. */
    public Statement statementFor(CommandCall call) {
        ExCommand command = findDefined(call.name())
                .or(() -> find(call.name()))
                .orElseThrow(() -> new EditorException("Not an editor command: " + call));
        if (!call.numbers().isEmpty() && command.range() == ExCommand.Range.NONE) {
            throw new EditorException(":" + command.name() + " takes no address");
        }
        List<Address> addresses = new ArrayList<>();
        for (long number : call.numbers()) {
            addresses.add(new Address(
                    List.of(number == CommandCall.LAST ? new Address.Last() : new Address.Numbered(number)), false));
        }
        String argument = call.argument();
        boolean counted = command.takes().contains(ExCommand.Takes.COUNT)
                && !argument.isEmpty()
                && Character.isDigit(argument.charAt(0));
        return new Statement(
                addresses,
                command,
                call.bang(),
                1,
                Registers.UNNAMED,
                counted ? OptionalLong.of(Long.parseLong(argument)) : OptionalLong.empty(),
                Optional.empty(),
                Optional.empty(),
                "",
                FormOverride.NONE,
                "",
                counted ? "" : argument,
                "",
                new Memo());
    }

    private static boolean isFixed(List<Address> addresses) {
        for (Address address : addresses) {
            for (Address.Step step : address.steps()) {
                if (step instanceof Address.Found) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The name of every command, aliases included, in order. */
    public Stream<String> names() {
        return Stream.concat(extensions.all(ExCommand.class).stream().map(ExCommand::name), defined.keySet().stream())
                .distinct()
                .sorted();
    }

    public Optional<ExCommand> defined(String name) {
        return Optional.ofNullable(defined.get(name));
    }

    /** Runs a command. If it was defined in this editor, its name means the built-in one meanwhile. */
    @SuppressWarnings("ReferenceEquality") // It is the very command that was found under its name, or another.
    public void run(ExCommand command, Editor editor, Runnable call) {
        boolean hides = !defined.isEmpty() && command == defined.get(command.name()) && hidden.add(command.name());
        try {
            editor.guard(command, call);
        } finally {
            if (hides) {
                hidden.remove(command.name());
            }
        }
    }

    Optional<ExCommand> findDefined(String word) {
        return hidden.contains(word) ? Optional.empty() : defined(word);
    }

    Optional<ExCommand> find(String word) {
        forgetIfStale();
        return known.computeIfAbsent(
                word,
                unused -> amongActive(word).or(() -> {
                    extensions.start(ExCommand.class, name -> name.startsWith(word));
                    return amongActive(word);
                }));
    }

    private void forgetIfStale() {
        if (generation != extensions.generation()) {
            generation = extensions.generation();
            known.clear();
            parsed.clear();
        }
    }

    private Optional<ExCommand> amongActive(String word) {
        ExCommand best = null;
        for (ExCommand command : extensions.active(ExCommand.class)) {
            boolean fits = command.name().startsWith(word) && word.startsWith(command.shortest());
            if (fits
                    && (best == null
                            || command.shortest().length() > best.shortest().length())) {
                best = command;
            }
        }
        return Optional.ofNullable(best);
    }
}
