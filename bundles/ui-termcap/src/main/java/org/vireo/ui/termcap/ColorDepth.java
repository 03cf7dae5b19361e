package org.vireo.ui.termcap;

import com.googlecode.lanterna.TextColor;
import java.util.List;
import org.vireo.api.platform.Host;
import org.vireo.api.ui.Color;

/** How many colours a terminal has, and the nearest of them to any colour. */
enum ColorDepth {
    NONE,
    EIGHT,
    INDEXED,
    DIRECT;

    private static final List<TextColor> BASIC = List.of(
            TextColor.ANSI.BLACK,
            TextColor.ANSI.RED,
            TextColor.ANSI.GREEN,
            TextColor.ANSI.YELLOW,
            TextColor.ANSI.BLUE,
            TextColor.ANSI.MAGENTA,
            TextColor.ANSI.CYAN,
            TextColor.ANSI.WHITE);

    static ColorDepth of(Host host) {
        String term = host.variable("TERM").orElse("");
        if (host.variable("NO_COLOR").isPresent() || term.matches("vt\\d+.*|.*-m(ono)?")) {
            return NONE;
        }
        if (List.of("truecolor", "24bit").contains(host.variable("COLORTERM").orElse("")) || term.endsWith("-direct")) {
            return DIRECT;
        }
        return term.contains("256color")
                        || List.of("xterm-kitty", "xterm-ghostty", "alacritty", "foot")
                                .contains(term)
                ? INDEXED
                : EIGHT;
    }

    TextColor nearest(Color color) {
        if (this != NONE && color instanceof Color.Palette palette) {
            return this == EIGHT ? basic(palette.index() % 8) : new TextColor.Indexed(palette.index());
        }
        if (this == NONE || !(color instanceof Color.Rgb rgb)) {
            return TextColor.ANSI.DEFAULT;
        }
        return switch (this) {
            case DIRECT -> new TextColor.RGB(rgb.red(), rgb.green(), rgb.blue());
            case INDEXED -> TextColor.Indexed.fromRGB(rgb.red(), rgb.green(), rgb.blue());
            default -> basic(rgb.red() / 128 + rgb.green() / 128 * 2 + rgb.blue() / 128 * 4);
        };
    }

    private static TextColor basic(int index) {
        return BASIC.get(index);
    }
}
