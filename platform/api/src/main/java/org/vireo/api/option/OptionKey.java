package org.vireo.api.option;

import org.jspecify.annotations.Nullable;

/**
 * The name and type of an option that more than one bundle reads. {@link OptionKeys} has the product's.
 *
 * @param fallback its value while no running bundle declares it; null if the editor cannot run without that bundle
 */
public record OptionKey<T>(
        String name, Class<T> type, @Nullable T fallback) {
    public static <T> OptionKey<T> of(String name, Class<T> type) {
        return new OptionKey<>(name, type, null);
    }

    /** The key of an option whose bundle can be stopped. */
    public OptionKey<T> orElse(T value) {
        return new OptionKey<>(name, type, value);
    }
}
