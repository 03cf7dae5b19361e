package org.vireo.api.event;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;

/**
 * The user's hooks. Unlike a {@link Listener}, each has patterns, and obeys {@code eventignore} and {@code :doautocmd}.
 */
@ProviderType
public interface Autocommands {
    /** Adds one for a comma list of events and a comma list of patterns. An unknown event is an error. */
    Subscription add(String events, String patterns, Consumer<Event> action);

    /** Like {@link #add}, for code that is loaded at its first event: the hooks that it adds hear that event too. */
    Subscription addLoader(String events, String patterns, Runnable load);
}
