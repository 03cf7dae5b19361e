package org.vireo.ui.termcap;

import com.googlecode.lanterna.TextColor;
import java.util.List;
import java.util.Optional;
import org.vireo.api.ui.Color;

/** How many colours a terminal has, and the nearest of them to any colour. */
enum ColorDepth {
    NONE,
    EIGHT,
    INDEXED,
    DIRECT;

    private static final List<String> HUES =
            List.of("BLACK", "RED", "GREEN", "YELLOW", "BLUE", "MAGENTA", "CYAN", "WHITE");

    /** Where xterm's cube of six levels and its ramp of 24 greys start. */
    private static final int CUBE = 16;

    private static final int GREYS = 232;

    /** Empty for the terminal's own colour. */
    Optional<TextColor> nearest(Color color) {
        if (this != NONE && color instanceof Color.Palette palette) {
            return Optional.of(this == EIGHT ? basic(palette.index()) : new TextColor.Indexed(palette.index()));
        }
        if (this == NONE || !(color instanceof Color.Rgb rgb)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (this) {
                    case DIRECT -> new TextColor.RGB(rgb.red(), rgb.green(), rgb.blue());
                    case INDEXED -> new TextColor.Indexed(indexOf(rgb));
                    default -> basic(byHue(rgb));
                });
    }

    /** Asked for only where there are no more, since the first use of Lanterna's sixteen loads Java's locales. */
    private static TextColor basic(int index) {
        return TextColor.ANSI.valueOf(HUES.get(index % 8) + (index < 8 ? "" : "_BRIGHT"));
    }

    private static int indexOf(Color.Rgb rgb) {
        int mean = (rgb.red() + rgb.green() + rgb.blue()) / 3;
        int grey = Math.max(0, Math.min(23, (mean - 3) / 10));
        int[] steps = {step(rgb.red()), step(rgb.green()), step(rgb.blue())};
        boolean greyIsNearer = distance(rgb, 8 + 10 * grey, 8 + 10 * grey, 8 + 10 * grey)
                < distance(rgb, level(steps[0]), level(steps[1]), level(steps[2]));
        return greyIsNearer ? GREYS + grey : CUBE + 36 * steps[0] + 6 * steps[1] + steps[2];
    }

    private static int step(int level) {
        return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    private static int distance(Color.Rgb rgb, int red, int green, int blue) {
        return Math.abs(rgb.red() - red) + Math.abs(rgb.green() - green) + Math.abs(rgb.blue() - blue);
    }

    /** Among so few colours the hue matters most: by distance, every pale one would be white. */
    private static int byHue(Color.Rgb rgb) {
        int most = Math.max(rgb.red(), Math.max(rgb.green(), rgb.blue()));
        int least = Math.min(rgb.red(), Math.min(rgb.green(), rgb.blue()));
        if (most - least < 32 || least >= 208) {
            return most < 64 ? 0 : most < 160 ? 8 : most < 232 ? 7 : 15;
        }
        int middle = (most + least) / 2;
        int hue = (rgb.red() >= middle ? 1 : 0) + (rgb.green() >= middle ? 2 : 0) + (rgb.blue() >= middle ? 4 : 0);
        return hue + (least >= 80 && most >= 200 ? 8 : 0);
    }
}
