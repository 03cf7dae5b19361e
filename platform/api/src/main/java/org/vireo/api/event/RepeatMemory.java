package org.vireo.api.event;

import java.util.function.Function;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/**
 * What a key such as {@code n} or {@code .} repeats. The user's hooks leave it as it was.
 *
 * @param keeper notes how it is now, and returns what puts that back
 */
public record RepeatMemory(String name, Function<Editor, Runnable> keeper) implements Extension {}
