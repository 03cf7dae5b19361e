package org.vireo.api.expr;

import org.vireo.api.core.EditorException;

/** Evaluates expressions where the current window's options are in force. A bad one is an {@link EditorException}. */
public interface Expressions {
    /** The value of an expression in the normal syntax. */
    String evaluate(String expression);

    /** Text in the simpler syntax: each {@code (expression)} and {@code $NAME} is replaced by its value. */
    String expand(String text);

    boolean isTrue(String value);

    /** The value that stands for a test's result. */
    String truth(boolean result);
}
