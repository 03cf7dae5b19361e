package org.vireo.keys.tvx;

import java.util.Locale;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keys;

/** The three editors that TVX could be built as. */
enum Dialect {
    TVX,
    VIX,
    EMAX;

    static Dialect named(String word) {
        return Stream.of(values())
                .filter(dialect -> dialect.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new EditorException("No such key set: " + word));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String loopStart() {
        return this == EMAX ? "(" : "<";
    }

    String loopEnd() {
        return (this == EMAX ? ")" : ">") + "\033\033";
    }

    /** The key that gives up a command half typed. In EMAX, ^C is a prefix. */
    int cancelKey() {
        return this == EMAX ? Keys.control('G') : Keys.INTERRUPT;
    }
}
