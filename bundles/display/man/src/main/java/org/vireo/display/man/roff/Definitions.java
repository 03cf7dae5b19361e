package org.vireo.display.man.roff;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Requests, macros, strings and diversions, which share one set of names. */
public final class Definitions {
    private final Map<String, Definition> known = new HashMap<>();

    Definitions() {}

    /** Defines a request or macro that is written in Java. A page may redefine it, or append to it. */
    public void define(String name, Consumer<Call> action) {
        known.put(name, new Definition(action, Phrase.EMPTY));
    }

    /** Defines strings, given as pairs of a name and a value. */
    public void defineStrings(String... pairs) {
        for (int at = 0; at < pairs.length; at += 2) {
            store(pairs[at], Phrase.of(pairs[at + 1]));
        }
    }

    void store(String name, Phrase body) {
        known.put(name, new Definition(null, body));
    }

    /** Changes the body alone, for every alias too. */
    void rewrite(String name, Phrase body) {
        known.computeIfAbsent(name, unused -> new Definition(null, body)).body = body;
    }

    @Nullable
    Definition find(String name) {
        return known.get(name);
    }

    Phrase body(String name) {
        Definition definition = known.get(name);
        return definition == null ? Phrase.EMPTY : definition.body;
    }

    void remove(String name) {
        known.remove(name);
    }

    public void alias(String name, String old) {
        Definition definition = known.get(old);
        if (definition != null) {
            known.put(name, definition);
        }
    }

    void rename(String old, String name) {
        Definition definition = known.remove(old);
        if (definition != null) {
            known.put(name, definition);
        }
    }

    /** What a name does: its action if it has one, then its body. */
    static final class Definition {
        final @Nullable Consumer<Call> action;
        Phrase body;

        Definition(@Nullable Consumer<Call> action, Phrase body) {
            this.action = action;
            this.body = body;
        }
    }
}
