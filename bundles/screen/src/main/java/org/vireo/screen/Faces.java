package org.vireo.screen;

import java.util.Map;
import java.util.Set;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Style;

/** The look of each face. One that is not listed looks like plain text. */
final class Faces {
    private static final Color BLACK = new Color.Palette(0);
    private static final Style REVERSE = new Style(Color.DEFAULT, Color.DEFAULT, Set.of(Style.Attribute.REVERSE));
    private static final Style BOLD = new Style(Color.DEFAULT, Color.DEFAULT, Set.of(Style.Attribute.BOLD));

    private static final Map<String, Style> STYLES = Map.of(
            "nontext", new Style(new Color.Palette(12), Color.DEFAULT, Set.of()),
            "specialkey", new Style(new Color.Palette(6), Color.DEFAULT, Set.of()),
            "lnum", new Style(new Color.Rgb(175, 135, 0), Color.DEFAULT, Set.of()),
            // Reversed, so that these still show where there is no colour.
            "hlsearch", new Style(new Color.Rgb(255, 215, 95), BLACK, Set.of(Style.Attribute.REVERSE)),
            "selection", REVERSE,
            "idlestatus", REVERSE,
            "status", new Style(Color.DEFAULT, Color.DEFAULT, Set.of(Style.Attribute.REVERSE, Style.Attribute.BOLD)),
            "error", new Style(new Color.Palette(9), Color.DEFAULT, Set.of(Style.Attribute.BOLD)),
            "question", new Style(new Color.Palette(2), Color.DEFAULT, Set.of(Style.Attribute.BOLD)),
            "showmode", BOLD);

    private Faces() {}

    static Style of(String face) {
        return STYLES.getOrDefault(face, Style.PLAIN);
    }
}
