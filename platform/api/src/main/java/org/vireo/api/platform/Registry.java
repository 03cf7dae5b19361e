package org.vireo.api.platform;

import java.util.List;

/** Takes a bundle's services. They are withdrawn when it stops. */
public interface Registry {
    <T extends Extension> void add(Class<T> kind, T extension);

    default <T extends Extension> void addAll(Class<T> kind, List<? extends T> extensions) {
        for (T extension : extensions) {
            add(kind, extension);
        }
    }

    /** Adds one with a {@code service.ranking}. That of the product's is 0. */
    default <T extends Extension> void add(Class<T> kind, T extension, int ranking) {
        add(kind, extension);
    }
}
