package org.vireo.api.event;

import java.util.Set;
import java.util.function.BiConsumer;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/** Hooks the named events. A lazy bundle declares {@code Listener/BufWritePre} to be started for that event. */
public record Listener(String name, Set<String> events, BiConsumer<Editor, Event> action) implements Extension {}
