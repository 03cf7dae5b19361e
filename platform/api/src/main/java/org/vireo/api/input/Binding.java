package org.vireo.api.input;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;

/**
 * Keys that run an extension's code.
 *
 * @param buffer the only buffer that it applies in; null for all
 * @param help what {@code :map} says of it
 */
public record Binding(
        Set<MapMode> modes,
        String keys,
        Effect effect,
        @Nullable Buffer buffer,
        String help) {
    /**
     * What was typed before the keys.
     *
     * @param count 0 if there was none
     */
    public record Prefix(long count, char register) {
        public static final Prefix NONE = new Prefix(0, '"');
    }

    /** What the keys do. */
    public sealed interface Effect {}

    /**
     * Runs code, and stays in the mode.
     *
     * @param repeats whether {@code .} runs it again
     */
    public record Run(Consumer<Prefix> action, boolean repeats) implements Effect {}

    /** Stands for the keys that code gives, which are not mapped again. */
    public record Expand(Function<Prefix, String> keys) implements Effect {}
}
