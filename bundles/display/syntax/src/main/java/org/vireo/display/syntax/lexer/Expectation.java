package org.vireo.display.syntax.lexer;

/** What the last token lets a delimiter such as {@code /} start. */
public enum Expectation {
    NOTHING,
    PATTERN,
    SUBSTITUTION
}
