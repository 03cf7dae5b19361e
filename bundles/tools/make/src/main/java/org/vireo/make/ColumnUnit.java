package org.vireo.make;

import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** What a tool counts when it gives a column. */
enum ColumnUnit {
    /** Go, grep and most others. */
    BYTES,
    /** Rustc. */
    CODE_POINTS,
    /** Javac's caret, and Microsoft's tools. */
    UTF_16,
    /** Javac's own count, as Maven shows it. */
    UTF_16_AND_TABS,
    /** Gcc. */
    CELLS,
    /** A panic in Rust, to which every tab is four cells. */
    CELLS_AND_SHORT_TABS;

    private static final int TAB = 8;

    /** The offset of a column, counted from 1, in the line that starts at an offset; its end, if it is shorter. */
    long offsetOf(Text text, long line, long column) {
        long at = line;
        for (long reached = 0; text.byteAt(at) != '\n'; at += Utf8.length(Chars.at(text, at))) {
            reached += sizeOf(Chars.at(text, at), reached);
            if (reached >= column) {
                break;
            }
        }
        return Chars.start(text, at);
    }

    private long sizeOf(int codePoint, long reached) {
        if (codePoint == '\t' && (this == CELLS || this == UTF_16_AND_TABS)) {
            return TAB - reached % TAB;
        }
        return switch (this) {
            case BYTES -> Utf8.length(codePoint);
            case CODE_POINTS -> 1;
            case UTF_16, UTF_16_AND_TABS -> Character.charCount(codePoint);
            case CELLS -> Glyphs.isCombining(codePoint) ? 0 : Glyphs.isEscaped(codePoint) ? 1 : Glyphs.width(codePoint);
            case CELLS_AND_SHORT_TABS -> codePoint == '\t' ? TAB / 2 : CELLS.sizeOf(codePoint, reached);
        };
    }
}
