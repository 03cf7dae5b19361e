package org.vireo.api.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Work on several things, where one that fails must not hold up the rest. */
public final class Attempts {
    private Attempts() {}

    /** Throws the first failure, once all have been tried. */
    public static <T> void each(List<T> things, Consumer<T> work) {
        List<EditorException> failures = new ArrayList<>();
        for (T thing : things) {
            try {
                work.accept(thing);
            } catch (EditorException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }
}
