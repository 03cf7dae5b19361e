package org.vireo.api.window;

/** A rectangle of the screen. */
public record Area(int left, int top, int width, int height) {}
