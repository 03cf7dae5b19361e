package org.vireo.api.ui;

/** A colour. An interface shows the nearest that it has. */
public sealed interface Color {
    Color DEFAULT = new Default();

    /** Whatever the user's terminal uses. */
    record Default() implements Color {}

    /** One of a terminal's sixteen: black, red, green, yellow, blue, magenta, cyan, white, then their bright forms. */
    record Palette(int index) implements Color {}

    /** Red, green and blue, each from 0 to 255. */
    record Rgb(int red, int green, int blue) implements Color {}
}
