package org.vireo.api.ui;

import java.util.Set;

/** The look of a cell. */
public record Style(Color foreground, Color background, Set<Attribute> attributes) {
    public static final Style PLAIN = new Style(Color.DEFAULT, Color.DEFAULT, Set.of());

    // Written out, since a record's own would be linked on the way to the first screen, which takes many milliseconds.
    @Override
    public boolean equals(Object other) {
        return other instanceof Style style
                && code(foreground) == code(style.foreground)
                && code(background) == code(style.background)
                && attributes.equals(style.attributes);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * code(foreground) + code(background)) + attributes.hashCode();
    }

    private static int code(Color color) {
        return color instanceof Color.Rgb rgb
                ? (rgb.red() << 16) | (rgb.green() << 8) | rgb.blue()
                : color instanceof Color.Palette palette ? -2 - palette.index() : -1;
    }

    /** Looks other than colour. */
    public enum Attribute {
        BOLD,
        ITALIC,
        UNDERLINED,
        REVERSE
    }
}
