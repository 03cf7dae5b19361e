package org.vireo.api.display;

import java.util.List;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;

/**
 * One character on the screen.
 *
 * @param glyph a printable code point, with any combining marks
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
        int codePoint = Chars.at(text, offset);
        long end = Chars.next(text, offset);
        if (Glyphs.isEscaped(codePoint)) {
            String standIn = Glyphs.escape(codePoint);
            for (int i = 0; i < standIn.length(); i++) {
                cells.add(of(standIn.charAt(i), "specialkey", offset));
            }
        } else if (end == offset + 1) {
            cells.add(of((char) codePoint, face, offset));
        } else {
            String base = Glyphs.isCombining(codePoint) ? " " : "";
            cells.add(new Cell(
                    base + text.string(offset, end), base.isEmpty() ? Glyphs.width(codePoint) : 1, face, offset));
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
