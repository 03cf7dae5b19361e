package org.vireo.api.ex;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/**
 * Runs the scripts of another language, for {@code :source}. None runs under {@code safer}.
 *
 * @param name the ending of its files, without the dot
 */
public record ScriptEngine(String name, BiConsumer<Editor, Path> source) implements Extension {}
