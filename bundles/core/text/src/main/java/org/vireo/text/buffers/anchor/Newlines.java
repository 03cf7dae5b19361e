package org.vireo.text.buffers.anchor;

import org.vireo.api.text.Change;
import org.vireo.api.text.Text;

/** What a change does to lines. */
public final class Newlines {
    private Newlines() {}

    public static boolean isWithinLine(Change change) {
        return !hasNewline(change.removed()) && !hasNewline(change.inserted());
    }

    public static boolean hasNewline(Text text) {
        return !text.isEmpty() && (endsLine(text) || text.lineEnd(0) < text.length());
    }

    /** Whether a text ends with a newline, or is empty. */
    static boolean endsLine(Text text) {
        return text.byteAt(text.length() - 1) == '\n';
    }

    /** Whether a change takes whole lines out of a text, and puts nothing in. */
    static boolean removesLines(Change change, Text before) {
        return change.inserted().isEmpty()
                && !change.removed().isEmpty()
                && endsLine(change.removed())
                && before.byteAt(change.at() - 1) == '\n';
    }
}
