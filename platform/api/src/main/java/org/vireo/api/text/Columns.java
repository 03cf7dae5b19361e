package org.vireo.api.text;

/** Measures lines in screen columns, from 0, as if they never wrapped. Each call scans from the line's start. */
public record Columns(TabStops tabs) {
    /** The width of the character at an offset, when it starts in this column. */
    public int width(Text text, long offset, long column) {
        int codePoint = Chars.at(text, offset);
        return codePoint == '\t'
                ? (int) (tabs.after(column) - column)
                : codePoint == '\n' ? 1 : Glyphs.width(text, offset);
    }

    /** The first column of the character at an offset. */
    public long of(Text text, long offset) {
        long column = 0;
        for (long at = text.lineStart(offset); at < offset; at = Chars.next(text, at)) {
            column += width(text, at, column);
        }
        return column;
    }

    /** The last column of the character at an offset. */
    public long lastOf(Text text, long offset) {
        long column = of(text, offset);
        return column + width(text, offset, column) - 1;
    }

    /** The character that covers a column of the line holding an offset; its newline, if the line is too short. */
    public long offsetAt(Text text, long inLine, long column) {
        if (column == Long.MAX_VALUE) {
            return text.lineEnd(inLine);
        }
        long at = text.lineStart(inLine);
        for (long reached = 0; text.byteAt(at) != '\n'; at = Chars.next(text, at)) {
            reached += width(text, at, reached);
            if (reached > column) {
                break;
            }
        }
        return at;
    }
}
