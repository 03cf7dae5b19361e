package org.vireo.api.core;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** The user's ^C. Any thread may request it, and every long loop checks it. */
public final class Cancellation {
    private final List<Runnable> hooks = new CopyOnWriteArrayList<>();
    private volatile boolean requested;

    public void request() {
        requested = true;
        hooks.forEach(Runnable::run);
    }

    public boolean isRequested() {
        return requested;
    }

    public void clear() {
        requested = false;
    }

    /** Throws {@link Cancelled} if the user has asked to stop. */
    public void check() {
        if (requested) {
            throw new Cancelled();
        }
    }

    /** Runs work that cannot check for itself; a request meanwhile runs {@code stop} on the requesting thread. */
    public <T> T during(Runnable stop, Supplier<T> work) {
        hooks.add(stop);
        try {
            if (requested) {
                stop.run();
            }
            return work.get();
        } finally {
            hooks.remove(stop);
        }
    }
}
