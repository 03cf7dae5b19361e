package org.vireo.api.script;

import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Works out an expression that the user has written, as in a file name, an address or the register {@code =}. */
public interface ExpressionEvaluator extends SoleService {
    String evaluate(Editor editor, String expression);
}
