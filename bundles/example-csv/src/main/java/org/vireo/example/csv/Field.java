package org.vireo.example.csv;

import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;

/**
 * A field, or as much of it as lies in one line.
 *
 * @param to the offset of the separator or newline after it
 * @param unfinished whether its quotes are still open there, so that it goes on in the next line
 */
record Field(int column, long from, long to, boolean unfinished) {
    /**
     * Reads as RFC 4180 says, and takes anything else as it comes: a quote within an unquoted field is just a quote.
     *
     * @param continued whether the field began in an earlier line
     */
    static Field read(Text text, long from, int column, boolean continued, char separator) {
        boolean mayQuote = continued || text.byteAt(from) == '"';
        boolean inQuotes = continued;
        long at = from;
        // Past its end, a text is all newlines, so a scan like this one always stops.
        for (; text.byteAt(at) != '\n' && (inQuotes || text.byteAt(at) != separator); at++) {
            if (mayQuote && text.byteAt(at) == '"') {
                inQuotes = !inQuotes;
            }
            mayQuote = inQuotes || (mayQuote && text.byteAt(at) == '"');
        }
        return new Field(column, from, at, inQuotes);
    }

    /** How many columns of the screen it takes. A character can take two, and a stand-in such as ^A more. */
    int width(Text text) {
        int width = 0;
        for (long at = from; at < to; at = Chars.next(text, at)) {
            width += Glyphs.width(text, at);
        }
        return width;
    }
}
