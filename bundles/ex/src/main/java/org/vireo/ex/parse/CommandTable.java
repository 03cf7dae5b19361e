package org.vireo.ex.parse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Extensions;

/** Finds commands by their abbreviations, and remembers them until a bundle comes or goes. */
public final class CommandTable {
    private final Extensions extensions;
    private final Map<String, Optional<ExCommand>> known = new HashMap<>();
    private int generation;

    public CommandTable(Extensions extensions) {
        this.extensions = extensions;
    }

    Optional<ExCommand> find(String word) {
        if (generation != extensions.generation()) {
            generation = extensions.generation();
            known.clear();
        }
        return known.computeIfAbsent(
                word,
                unused -> amongActive(word).or(() -> {
                    extensions.start(ExCommand.class, name -> name.startsWith(word));
                    return amongActive(word);
                }));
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
