package org.vireo.api.expr;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.EditorException;

/** Evaluates expressions where the current window's options are in force. A bad one is an {@link EditorException}. */
@ProviderType
public interface Expressions {
    /** The value of an expression in the normal syntax. */
    String evaluate(String expression);

    /** Text in the simpler syntax: each {@code (expression)} and {@code $NAME} is replaced by its value. */
    String expand(String text);

    /**
     * The shell command that an option such as {@code makeprg} stands for: {@code $1} to {@code $9} become the
     * arguments, as they are, and each {@code (expression)} its value. What is no expression is left to the shell.
     */
    String fillProgram(String template, String... arguments);

    boolean isTrue(String value);

    /** The value that stands for a test's result. */
    String truth(boolean result);

    /** An expression whose value is just this text. */
    static String literal(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    /** The index after the parenthesis that closes the one at an index, strings aside; -1 if none does. */
    static int endOfParentheses(String text, int open) {
        boolean quoted = false;
        int depth = 0;
        for (int at = open; at < text.length(); at++) {
            char c = text.charAt(at);
            at += c == '\\' ? 1 : 0;
            quoted ^= c == '"';
            depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }
}
