package org.vireo.settings.events;

import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.platform.Registry;

/** Offers the event dispatcher. */
public final class EventServices {
    private EventServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Events.class, Dispatcher::new));
    }
}
