package org.vireo.workbench.colors;

import java.util.List;
import java.util.Map;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Words;

/** Puts the colours of {@code :highlight} in the words of {@code :color}. */
final class VimColors {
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
            "light red",
            "light green",
            "yellow",
            "light blue",
            "light magenta",
            "light cyan",
            "bright white");

    /** The number that each of Vim's names has on a terminal with sixteen colours or more. */
    private static final Map<String, String> NUMBERS = Words.pairs("""
            black 0 darkred 1 darkgreen 2 darkyellow 3 brown 3 darkblue 4 darkmagenta 5 darkcyan 6 gray 7 lightgray 7
            darkgray 8 red 9 lightred 9 green 10 lightgreen 10 yellow 11 lightyellow 11 blue 12 lightblue 12 magenta 13
            lightmagenta 13 cyan 14 lightcyan 14 white 15""");

    // Where xterm's cube of six levels and its ramp of 24 greys start.
    private static final int CUBE = 16;
    private static final int GREYS = 232;

    private VimColors() {}

    static String ofTerminal(String written) {
        String number = NUMBERS.getOrDefault(written.replace("grey", "gray"), written);
        int index = number.matches("\\d{1,3}") ? Integer.parseInt(number) : -1;
        if (index < 0 || index > 255) {
            throw new EditorException("No such colour: " + written);
        }
        if (index < CUBE) {
            return PALETTE.get(index);
        }
        int cube = index - CUBE;
        return hex(
                index >= GREYS
                        ? (8 + 10 * (index - GREYS)) * 0x010101
                        : (level(cube / 36) << 16) | (level(cube / 6 % 6) << 8) | level(cube % 6));
    }

    /** A name means X11's exact colour here, even if a terminal has one of that name. */
    static String ofWindow(String written) {
        String name = written.replace(" ", "").replace("grey", "gray");
        return X11Colors.named(name).map(VimColors::hex).orElseGet(() -> {
            ColorNames.parse(name);
            return name;
        });
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    private static String hex(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
