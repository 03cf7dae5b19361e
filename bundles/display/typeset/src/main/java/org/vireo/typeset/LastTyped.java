package org.vireo.typeset;

import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Tells whether the cursor is still where the user last typed. */
final class LastTyped {
    private long changedAt = -1;
    private long length;
    private long cursor = -1;

    void changed(long offset) {
        changedAt = offset;
    }

    /** Takes the text as it is after some changes, and the cursor as they left it. */
    void settle(Text text, long newCursor) {
        boolean typed = newCursor > changedAt && text.lineStart(newCursor - 1) <= changedAt;
        boolean erased = newCursor == changedAt && text.length() < length;
        cursor = changedAt >= 0 && (typed || erased) ? newCursor : -1;
        length = text.length();
        changedAt = -1;
    }

    boolean isAt(long offset) {
        if (offset != cursor) {
            cursor = -1;
        }
        return cursor >= 0;
    }

    /** The blanks just before the cursor. Those that indent a line of the source do not count. */
    Span blanks(Text text) {
        long from = cursor;
        while (from > 0 && Chars.isBlank(text.byteAt(from - 1))) {
            from--;
        }
        return from == 0 || text.byteAt(from - 1) == '\n' ? new Span(0, 0) : new Span(from, cursor);
    }
}
