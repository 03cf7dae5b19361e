package org.vireo.api.expr;

import java.util.function.BiFunction;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Rated;
import org.vireo.api.platform.Risk;

/** A function for expressions. It takes one string; "two arguments" are that string cut at its first comma. */
public record ExFunction(String name, String help, BiFunction<Editor, String, String> body, Risk risk)
        implements Rated<ExFunction> {
    public ExFunction(String name, String help, BiFunction<Editor, String, String> body) {
        this(name, help, body, Risk.UNKNOWN);
    }

    @Override
    public ExFunction rated(Risk rating) {
        return new ExFunction(name, help, body, rating);
    }
}
