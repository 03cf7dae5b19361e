package org.vireo.api.ui;

import java.util.Set;

/** The look of a cell. */
public record Style(Color foreground, Color background, Set<Attribute> attributes) {
    public static final Style PLAIN = new Style(Color.DEFAULT, Color.DEFAULT, Set.of());

    /** Looks other than colour. */
    public enum Attribute {
        BOLD,
        ITALIC,
        UNDERLINED,
        REVERSE
    }
}
