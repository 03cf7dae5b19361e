package org.vireo.api.ex;

import java.util.List;
import java.util.function.Function;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/**
 * A part of the user's set-up, for {@code :mkexrc} to write.
 *
 * @param commands the lines of ex that would bring it back
 */
public record SavedState(String name, Function<Editor, List<String>> commands) implements Extension {}
