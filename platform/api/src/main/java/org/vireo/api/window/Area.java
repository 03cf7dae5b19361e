package org.vireo.api.window;

/** A rectangle of the screen. */
public record Area(int left, int top, int width, int height) {
    public boolean contains(int column, int row) {
        return column >= left && column < left + width && row >= top && row < top + height;
    }
}
