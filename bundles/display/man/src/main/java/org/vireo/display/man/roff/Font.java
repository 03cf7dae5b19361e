package org.vireo.display.man.roff;

import java.util.Optional;

/** The fonts that a terminal tells apart, and their faces. */
public enum Font {
    ROMAN("formatted", "R"),
    ITALIC("italic", "I"),
    BOLD("bold", "B"),
    BOLD_ITALIC("emphasized", "BI"),
    FIXED("fixed", "CR");

    final String face;
    final String roffName;

    Font(String face, String roffName) {
        this.face = face;
        this.roffName = roffName;
    }

    /** The font with a name or position. A family, as the C of {@code CB}, counts only for roman. */
    public static Optional<Font> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "R", "1", "TR", "HR", "H" -> ROMAN;
                    case "I", "2", "CI", "CO", "TI", "HI" -> ITALIC;
                    case "B", "3", "CB", "TB", "HB" -> BOLD;
                    case "BI", "4", "CBI", "TBI", "HBI" -> BOLD_ITALIC;
                    case "C", "CR", "CW", "L", "5" -> FIXED;
                    default -> null;
                });
    }
}
