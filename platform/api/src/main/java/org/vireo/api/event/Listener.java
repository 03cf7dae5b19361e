package org.vireo.api.event;

import java.util.Set;
import java.util.function.BiConsumer;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/**
 * Hooks the named events. A lazy bundle declares {@code Listener/BufWritePre} to be started for that event.
 *
 * @param subjects the only subjects that it hears of; empty for all
 */
public record Listener(String name, Set<String> events, Set<String> subjects, BiConsumer<Editor, Event> action)
        implements Extension {
    public Listener(String name, Set<String> events, BiConsumer<Editor, Event> action) {
        this(name, events, Set.of(), action);
    }

    /** Hooks the changes of some options. One that hears of them all is called for each assignment of each script. */
    public static Listener ofOptions(String name, Set<String> options, BiConsumer<Editor, Event> action) {
        return new Listener(name, Set.of("OptChanged"), options, action);
    }
}
