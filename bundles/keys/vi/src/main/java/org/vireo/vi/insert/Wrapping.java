package org.vireo.vi.insert;

import java.util.Optional;
import org.vireo.api.edit.Editing;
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
        long width = editing.textWidth(vi.buffer());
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

        long textStart = Math.max(Lines.indentEnd(text, cursor), text.lineStart(cursor) + leader.length());
        String indent = vi.autoindents() ? editing.fill(vi.buffer(), 0, editing.indentOf(vi.buffer(), cursor)) : "";
        return editing.breakPoint(vi.buffer(), textStart, cursor, width)
                .map(gap -> new Wrapping(gap.from(), gap.to(), leader.isEmpty() ? indent : leader));
    }
}
