package org.vireo.ui.gui.swing;

import java.awt.Font;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A font as an option names it: elvis's {@code family*12}, or Vim's {@code family:h12} and {@code family 12}. */
record FontName(String family, int points) {
    private static final Pattern SIZED = Pattern.compile("(.*?)(?:\\*|:h| )(\\d{1,3})(?::.*)?");
    private static final int LEAST_POINTS = 4;
    private static final int MOST_POINTS = 96;

    /** Java takes a point to be a pixel, and desktops to be a third more. */
    private static final float PIXELS_TO_A_POINT = 96f / 72;

    /** What the name leaves out comes from {@code usual}. */
    static FontName parse(String name, FontName usual) {
        Matcher sized = SIZED.matcher(name);
        boolean hasSize = sized.matches();
        String family = (hasSize ? sized.group(1) : name).replace('_', ' ').strip();
        return new FontName(
                switch (family.toLowerCase(Locale.ROOT)) {
                    case "" -> usual.family;
                    case "fixed", "monospace", "courier" -> Font.MONOSPACED;
                    case "variable" -> Font.SANS_SERIF;
                    default -> family;
                },
                hasSize
                        ? Math.max(LEAST_POINTS, Math.min(Integer.parseInt(sized.group(2)), MOST_POINTS))
                        : usual.points);
    }

    /** Java gives its font Dialog for any name that it does not know. */
    boolean isInstalled() {
        return family.equalsIgnoreCase(Font.DIALOG)
                || !new Font(family, Font.PLAIN, points).getFamily().equals(Font.DIALOG);
    }

    Font font(int style) {
        return new Font(isInstalled() ? family : Font.MONOSPACED, style, Math.round(points * PIXELS_TO_A_POINT));
    }
}
