package org.vireo.api.ex;

import java.util.function.BiConsumer;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/**
 * Carries out a flag of the command line for which another bundle does the work, at its turn in the start.
 *
 * @param name the flag, such as {@code -t}
 * @param action gets the flag's argument, which may be empty
 */
public record FlagHandler(String name, BiConsumer<Editor, String> action) implements Extension {}
