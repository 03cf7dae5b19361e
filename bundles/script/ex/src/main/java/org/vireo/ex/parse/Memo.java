package org.vireo.ex.parse;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vireo.api.ex.ExCall;

/** What a command has made of the argument of one statement. */
public final class Memo {
    private @Nullable Object value;

    /** The value that was made the first time. */
    @SuppressWarnings("unchecked") // A statement has one command, which always asks for the same thing.
    public <T> T get(Function<ExCall, T> maker, ExCall call) {
        if (value == null) {
            value = maker.apply(call);
        }
        return (T) value;
    }
}
