package org.vireo.api.ex;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/**
 * Adds pages to {@code :help}. A page or key of the manual's own that has the same name comes first.
 *
 * @param pages gives a Markdown file for each topic, and is asked at each look-up
 */
public record HelpPages(String name, Function<Editor, Map<String, Path>> pages) implements Extension {}
