package org.vireo.api.core;

import java.util.function.Function;
import org.vireo.api.platform.Extension;

/**
 * Makes the state that each editor has one of, such as its buffer list. A bundle may have private ones. When the bundle
 * leaves, its parts are dropped, and each that is a {@link Subscription} is closed.
 */
public record Part(Class<?> type, Function<Editor, ?> factory) implements Extension {
    public static <T> Part of(Class<T> type, Function<Editor, ? extends T> factory) {
        return new Part(type, factory);
    }

    @Override
    public String name() {
        return type.getName();
    }
}
