package org.vireo.ui.gui.swing;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.vireo.api.ui.Style;

/** The colours that a terminal would supply: ink, paper, the cursor's, and the sixteen. */
record Theme(Color ink, Color paper, Color cursor, List<Color> palette) {
    static final Theme DARK = of(
            0xd8dbe0, 0x1e2127, 0x8fc97a, 0x1e2127, 0xe06c75, 0x98c379, 0xe5c07b, 0x61afef, 0xc678dd, 0x56b6c2,
            0xc8ccd4, 0x6b7280, 0xff8a92, 0xb5e08f, 0xffdc8a, 0x8cc8ff, 0xe09bf5, 0x7fdbe6, 0xffffff);
    static final Theme LIGHT = of(
            0x24292f, 0xffffff, 0x2f7d32, 0x24292f, 0xc0262d, 0x1a7f37, 0x946200, 0x0b5cc4, 0x8f3fbf, 0x0f7b8a,
            0xd0d4da, 0x6e7781, 0xe5484d, 0x2da44e, 0xe8c33c, 0x3b8eea, 0xb36ae2, 0x2aa9bd, 0xffffff);

    private static Theme of(int ink, int paper, int cursor, int... palette) {
        return new Theme(
                new Color(ink),
                new Color(paper),
                new Color(cursor),
                IntStream.of(palette).mapToObj(Color::new).toList());
    }

    Color inkOf(Style style) {
        return isReversed(style) ? resolve(style.background(), paper) : resolve(style.foreground(), ink);
    }

    Color paperOf(Style style) {
        return isReversed(style) ? resolve(style.foreground(), ink) : resolve(style.background(), paper);
    }

    private static boolean isReversed(Style style) {
        return style.attributes().contains(Style.Attribute.REVERSE);
    }

    private Color resolve(org.vireo.api.ui.Color color, Color usual) {
        if (color instanceof org.vireo.api.ui.Color.Rgb rgb) {
            return new Color(rgb.red(), rgb.green(), rgb.blue());
        }
        return color instanceof org.vireo.api.ui.Color.Palette index ? palette.get(index.index()) : usual;
    }
}
