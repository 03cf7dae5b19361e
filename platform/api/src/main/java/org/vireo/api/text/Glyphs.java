package org.vireo.api.text;

/** How characters look: their widths in cells, and harmless stand-ins for those that a terminal would obey. */
public final class Glyphs {

    private Glyphs() {}

    /** Whether a code point is drawn on the character before it. */
    public static boolean isCombining(int codePoint) {
        return codePoint >= 0x300 && (Unicode.propertiesOf(codePoint) & Unicode.WIDTH) == 0;
    }

    /** Whether a code point is shown by a stand-in: controls, invalid bytes and invisible formatting. */
    public static boolean isEscaped(int codePoint) {
        if (codePoint < 0x300) {
            return codePoint < ' ' || (codePoint >= 0x7f && codePoint < 0xA0);
        }
        return (Unicode.propertiesOf(codePoint) & Unicode.WIDTH) == Unicode.ESCAPED;
    }

    /** The stand-in for an escaped code point: {@code ^X}, {@code <ff>} or {@code <200b>}. */
    public static String escape(int codePoint) {
        if (codePoint < ' ' || codePoint == 0x7f) {
            return "^" + (char) (codePoint ^ 0x40);
        }
        return "<" + Integer.toHexString(Utf8.isRaw(codePoint) ? codePoint & 0xff : codePoint) + ">";
    }

    /** The cells that a code point takes by itself. A tab counts as {@code ^I}. */
    public static int width(int codePoint) {
        if (isEscaped(codePoint)) {
            return escape(codePoint).length();
        }
        return codePoint < 0x300 ? 1 : Math.max(1, Unicode.propertiesOf(codePoint) & Unicode.WIDTH);
    }

    /** The cells taken by the whole character at an offset: what a terminal gives each of its code points. */
    public static int width(Text text, long offset) {
        int first = Chars.at(text, offset);
        int width = width(first);
        long end = Chars.next(text, offset);
        for (long at = offset + Utf8.length(first); at < end; at += Utf8.length(Chars.at(text, at))) {
            width += widthAfter(first, Chars.at(text, at));
        }
        return width;
    }

    /** The cells that a later code point of a character adds. The tags that name a flag do not show; others do. */
    public static int widthAfter(int first, int codePoint) {
        return isCombining(codePoint) || (isEscaped(codePoint) && Chars.isPicture(first)) ? 0 : width(codePoint);
    }

    /** A string with a stand-in for each escaped code point. */
    public static String printable(String string) {
        StringBuilder safe = new StringBuilder();
        for (int at = 0; at < string.length(); ) {
            int codePoint = string.codePointAt(at);
            safe.append(isEscaped(codePoint) ? escape(codePoint) : Character.toString(codePoint));
            at += Character.charCount(codePoint);
        }
        return safe.toString();
    }
}
