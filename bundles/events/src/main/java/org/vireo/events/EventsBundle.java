package org.vireo.events;

import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Offers the event dispatcher. */
public final class EventsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Events.class, Dispatcher::new));
    }
}
