package org.vireo.api.event;

import java.util.function.Consumer;
import org.vireo.api.core.Subscription;

/** Delivers events. A listener that fails is reported, and stops nothing unless it throws a {@link Veto}. */
public interface Events {
    void fire(String name, String subject);

    /** Hooks an event in this editor alone. */
    Subscription subscribe(String name, Consumer<Event> action);
}
