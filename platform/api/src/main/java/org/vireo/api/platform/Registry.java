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
}
