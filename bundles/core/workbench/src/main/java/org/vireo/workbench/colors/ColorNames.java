package org.vireo.workbench.colors;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vireo.api.core.EditorException;
import org.vireo.api.ui.Color;

/** The names of colours, and how light they are. */
final class ColorNames {
    /** A terminal's sixteen, in order, without the blanks in their names. */
    private static final List<String> PALETTE = List.of(
            "black",
            "red",
            "green",
            "brown",
            "blue",
            "magenta",
            "cyan",
            "white",
            "gray",
            "lightred",
            "lightgreen",
            "yellow",
            "lightblue",
            "lightmagenta",
            "lightcyan",
            "brightwhite");

    /** What xterm shows for them. */
    private static final int[] PALETTE_RGB = {
        0x000000, 0xcd0000, 0x00cd00, 0xcd8700, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff5555, 0x00ff00, 0xffff00, 0x5c5cff, 0xff55ff, 0x00ffff, 0xffffff
    };

    private static final Map<String, Integer> OTHERS = Map.of(
            "orange",
            0xffa500,
            "pink",
            0xffc0cb,
            "purple",
            0xa020f0,
            "tan",
            0xd2b48c,
            "navy",
            0x000080,
            "darkgray",
            0x555555,
            "lightgray",
            0xd3d3d3,
            "darkyellow",
            0x808000,
            "lightyellow",
            0xffffe0);

    private ColorNames() {}

    /** The words that a name may start with. */
    static List<String> words() {
        List<String> words = new ArrayList<>(PALETTE.subList(0, 9));
        words.addAll(
                List.of("yellow", "light", "bright", "dark", "default", "orange", "pink", "purple", "tan", "navy"));
        return words;
    }

    static Color parse(String written) {
        String name = written.toLowerCase(Locale.ROOT).replace(" ", "").replace("grey", "gray");
        if (name.startsWith("#") && (name.length() == 7 || name.length() == 4) && isNumber(name.substring(1), 16)) {
            int value = Integer.parseInt(name.substring(1), 16);
            return rgb(name.length() == 7 ? value : ((value & 0xf00) << 8 | (value & 0xf0) << 4 | (value & 0xf)) * 17);
        }
        if (name.equals("default") || name.equals("transparent")) {
            return Color.DEFAULT;
        }
        for (String spelling : List.of(name, name.replace("bright", "light"), name.replace("light", "bright"))) {
            if (PALETTE.contains(spelling)) {
                return new Color.Palette(PALETTE.indexOf(spelling));
            }
        }
        if (OTHERS.containsKey(name)) {
            return rgb(OTHERS.get(name));
        }

        int darkened = name.startsWith("dark") ? PALETTE.indexOf(name.substring(4)) : -1;
        if (darkened > 0 && darkened < 7) {
            return new Color.Palette(darkened);
        }
        if (name.matches("gray(100|\\d\\d?)")) {
            return rgb(Math.round(Integer.parseInt(name.substring(4)) * 2.55f) * 0x010101);
        }
        return rgb(X11Colors.named(name).orElseThrow(() -> new EditorException("No such colour: " + written)));
    }

    /** Perceived lightness, from 0 to 1. The terminal's own colour has the one given. */
    static double lightness(Color color, double ofDefault) {
        if (color instanceof Color.Palette palette) {
            return lightness(rgb(PALETTE_RGB[palette.index()]), ofDefault);
        }
        return color instanceof Color.Rgb rgb
                ? (0.299 * rgb.red() + 0.587 * rgb.green() + 0.114 * rgb.blue()) / 255
                : ofDefault;
    }

    private static boolean isNumber(String digits, int radix) {
        for (int at = 0; at < digits.length(); at++) {
            if (Character.digit(digits.charAt(at), radix) < 0) {
                return false;
            }
        }
        return true;
    }

    private static Color rgb(int value) {
        return new Color.Rgb(value >> 16, value >> 8 & 0xff, value & 0xff);
    }
}
