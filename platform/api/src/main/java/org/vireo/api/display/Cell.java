package org.vireo.api.display;

import java.util.List;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/**
 * One character on the screen.
 *
 * @param glyph printable code points: a character, or as much of one as fits in two columns
 * @param width 1 or 2 columns
 * @param face the name of its look
 * @param offset the source that it shows; several cells may show the same
 */
public record Cell(String glyph, int width, String face, long offset) {
    private static final String[] ASCII = asciiGlyphs();

    /** A cell that shows a printable ASCII character. */
    public static Cell of(char ascii, String face, long offset) {
        return new Cell(ASCII[ascii], 1, face, offset);
    }

    /** Adds the cells of the character at an offset: its stand-in, if it needs one, in the face for those. */
    public static void addCharacter(List<Cell> cells, Text text, long offset, String face) {
        int first = Chars.at(text, offset);
        long end = Chars.next(text, offset);
        if (Glyphs.isEscaped(first)) {
            addStandIn(cells, first, offset);
        } else if (end == offset + 1) {
            cells.add(of((char) first, face, offset));
        } else {
            cells.add(new Cell(
                    (Glyphs.isCombining(first) ? " " : "") + Character.toString(first),
                    Glyphs.width(first),
                    face,
                    offset));
        }
        for (long at = offset + Utf8.length(first); at < end; at += Utf8.length(Chars.at(text, at))) {
            int part = Chars.at(text, at);
            int width = Glyphs.widthAfter(first, part);
            Cell last = cells.get(cells.size() - 1);
            if (Glyphs.isEscaped(part)) {
                if (width > 0) {
                    addStandIn(cells, part, offset);
                }
            } else if (last.width + width <= 2) {
                cells.set(
                        cells.size() - 1,
                        new Cell(last.glyph + Character.toString(part), last.width + width, last.face, offset));
            } else {
                cells.add(new Cell(Character.toString(part), width, face, offset));
            }
        }
    }

    private static void addStandIn(List<Cell> cells, int codePoint, long offset) {
        String standIn = Glyphs.escape(codePoint);
        for (int i = 0; i < standIn.length(); i++) {
            cells.add(of(standIn.charAt(i), "specialkey", offset));
        }
    }

    private static String[] asciiGlyphs() {
        String[] glyphs = new String[0x80];
        for (char ascii = 0; ascii < glyphs.length; ascii++) {
            glyphs[ascii] = String.valueOf(ascii).intern();
        }
        return glyphs;
    }
}
