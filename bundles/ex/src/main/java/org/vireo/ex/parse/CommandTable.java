package org.vireo.ex.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Extensions;
import org.vireo.api.search.Patterns;

/** Finds commands by their abbreviations, and remembers them until a bundle comes or goes. */
public final class CommandTable {
    private static final int MOST_PARSED = 512;

    private final Extensions extensions;
    private final Map<String, Optional<ExCommand>> known = new HashMap<>();
    private final Map<String, ExCommand> defined = new HashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final Map<String, Statement> parsed = new HashMap<>();
    private int generation;

    public CommandTable(Extensions extensions) {
        this.extensions = extensions;
    }

    public Subscription define(ExCommand command) {
        defined.put(command.name(), command);
        parsed.clear();
        return () -> {
            defined.remove(command.name(), command);
            parsed.clear();
        };
    }

    /** Parses a line's first command, or remembers how it did: loops and {@code :global} run the same lines again and again. */
    public Statement parse(String line, Patterns patterns) {
        forgetIfStale();
        Statement known = parsed.get(line);
        if (known != null
                && (known.command() == null || !hidden.contains(known.command().name()))) {
            return known;
        }
        Statement statement = new Parser(line, patterns, this).parse();
        // Where a pattern ends depends on options, and what a name means on which aliases are running.
        boolean lasting = statement.addresses().isEmpty()
                && statement.target().isEmpty()
                && hidden.stream().noneMatch(line::contains);
        if (parsed.size() == MOST_PARSED) {
            parsed.clear();
        }
        if (lasting) {
            parsed.put(line, statement);
        }
        return statement;
    }

    public Optional<ExCommand> defined(String name) {
        return Optional.ofNullable(defined.get(name));
    }

    /** Runs a command. If it was defined in this editor, its name means the built-in one meanwhile. */
    public void running(ExCommand command, Runnable body) {
        boolean hides = command.equals(defined.get(command.name())) && hidden.add(command.name());
        try {
            body.run();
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
