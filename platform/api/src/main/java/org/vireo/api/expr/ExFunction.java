package org.vireo.api.expr;

import java.util.function.BiFunction;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/** A function for expressions. It takes one string; "two arguments" are that string cut at its first comma. */
public record ExFunction(String name, String help, BiFunction<Editor, String, String> body) implements Extension {}
