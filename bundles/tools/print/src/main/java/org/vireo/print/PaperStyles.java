package org.vireo.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Settings;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Style;

/** The looks of faces on white paper, under {@code lpcolor} and {@code lpcontrast}. */
final class PaperStyles {
    /** The colours of xterm's palette. */
    private static final List<Integer> PALETTE = List.of(
            0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000,
            0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff);

    private final Faces faces;
    private final boolean coloured;
    private final double lightest;
    private final Map<String, Style> known = new HashMap<>();

    PaperStyles(Editor editor, Settings settings) {
        faces = editor.get(Faces.class);
        coloured = settings.flag("lpcolor");
        lightest = 255 * (100 - settings.number("lpcontrast")) / 100.0;
    }

    Style of(String face) {
        return known.computeIfAbsent(face, this::onPaper);
    }

    private Style onPaper(String face) {
        Style style = faces.onPaper(face);
        Set<Style.Attribute> attributes = new HashSet<>(style.attributes());
        attributes.remove(Style.Attribute.REVERSE);
        // Ordinary text is black on paper, even where it is white on the screen.
        boolean ordinary = style.foreground().equals(faces.onPaper("normal").foreground());
        return new Style(
                coloured && !ordinary ? ink(style.foreground()) : Color.DEFAULT, Color.DEFAULT, Set.copyOf(attributes));
    }

    private Color ink(Color color) {
        if (color instanceof Color.Palette palette) {
            int rgb = PALETTE.get(palette.index());
            return darkened(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
        }
        return color instanceof Color.Rgb rgb ? darkened(rgb.red(), rgb.green(), rgb.blue()) : color;
    }

    private Color darkened(int red, int green, int blue) {
        double lightness = (299 * red + 587 * green + 114 * blue) / 1000.0;
        double scale = lightness > lightest ? lightest / lightness : 1;
        return new Color.Rgb((int) (red * scale), (int) (green * scale), (int) (blue * scale));
    }
}
