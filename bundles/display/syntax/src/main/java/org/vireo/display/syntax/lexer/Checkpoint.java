package org.vireo.display.syntax.lexer;

/** A place from which reading can resume. */
public record Checkpoint(long offset, State state) {}
