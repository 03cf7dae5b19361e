package org.vireo.vi.insert;

import java.util.Optional;
import org.vireo.api.edit.Editing;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** Where typing breaks a line that has grown past the text width, and what the new line starts with. */
record Wrapping(long from, long to, String lineStart) {
    /** Empty if the cursor is within the width, {@code formatoptions} forbids it, or there is no blank to break at. */
    static Optional<Wrapping> atCursor(Vi vi, long insertStart) {
        Editing editing = vi.get(Editing.class);
        Text text = vi.text();
        long cursor = vi.cursor();
        long width = editing.textWidth(vi.buffer(), vi.window().area().width());
        if (width == 0 || vi.columns().of(text, cursor) <= width) {
            return Optional.empty();
        }
        String leader = vi.formats("c") ? editing.commentLeader(text, cursor, false) : "";
        boolean wasLong = vi.formats("l")
                && text.lineStart(insertStart) == text.lineStart(cursor)
                && vi.columns().of(text, insertStart) + text.lineEnd(cursor) - cursor > width;
        if (wasLong || (leader.isEmpty() && !vi.formats("t"))) {
            return Optional.empty();
        }
        long limit = vi.columns().offsetAt(text, cursor, width);
        long textStart = Math.max(Lines.indentEnd(text, cursor), text.lineStart(cursor) + leader.length());
        long gap = -1;
        for (long at = cursor - 1; at > textStart && (gap < 0 || gap > limit); at--) {
            gap = Chars.isBlank(text.byteAt(at)) && !Chars.isBlank(text.byteAt(at - 1)) ? at : gap;
        }
        if (gap < 0) {
            return Optional.empty();
        }
        String indent = vi.autoindents() ? editing.fill(vi.buffer(), 0, editing.indentOf(vi.buffer(), cursor)) : "";
        return Optional.of(new Wrapping(gap, Chars.skipBlanks(text, gap), leader.isEmpty() ? indent : leader));
    }
}
