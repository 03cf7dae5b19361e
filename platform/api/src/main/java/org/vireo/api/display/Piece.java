package org.vireo.api.display;

/**
 * A part of a row that {@link Views} lays out.
 *
 * @param from the offset of the source that it stands for, and by which it can be edited; negative if it only decorates
 */
public record Piece(String text, String face, long from) {}
