package org.vireo.ui.termcap;

import org.vireo.api.ui.Color;
import org.vireo.api.ui.Style;

/**
 * What a terminal may be asked to draw.
 *
 * @param colouredUnderline whether it can underline text that has a background colour
 * @param lastCell whether its bottom right cell can be written
 */
record Abilities(ColorDepth depth, boolean italic, boolean colouredUnderline, boolean lastCell) {
    static Abilities all(ColorDepth depth) {
        return new Abilities(depth, true, true, true);
    }

    boolean shows(Style.Attribute attribute, Style style) {
        return attribute == Style.Attribute.ITALIC
                ? italic
                : attribute != Style.Attribute.UNDERLINED
                        || colouredUnderline
                        || style.background() instanceof Color.Default;
    }

    /** A record's own {@code equals} would be linked on the way to the first screen, which takes many milliseconds. */
    boolean isSameAs(Abilities other) {
        return depth == other.depth
                && italic == other.italic
                && colouredUnderline == other.colouredUnderline
                && lastCell == other.lastCell;
    }
}
