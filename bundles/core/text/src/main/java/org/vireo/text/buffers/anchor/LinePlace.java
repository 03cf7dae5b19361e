package org.vireo.text.buffers.anchor;

import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.store.Rope;

/**
 * A line and a column in it, and vi's rule for how that follows a change that adds or removes lines.
 *
 * @param line where the line starts
 * @param column may lie beyond the line's end
 * @param deleted whether its line was removed. It then lies where that was
 */
record LinePlace(long line, long column, boolean deleted) {
    static LinePlace at(Rope text, long offset) {
        long at = Math.max(0, Math.min(offset, text.length()));
        long line = text.lineStart(at);
        return new LinePlace(line, at - line, false);
    }

    LinePlace after(Change change, Rope before, Rope now) {
        if (line > change.oldEnd()) {
            return new LinePlace(line + change.growth(), column, deleted);
        }
        long at = before.lineEnd(line, line + column);
        if (at < change.at() || before.isEmpty()) {
            return this;
        }
        Text inserted = change.inserted();
        if (at >= change.oldEnd()) {
            // Its line is joined to another, or pushed down whole. A line that is only split keeps its marks.
            boolean moves = line > change.at() || (line == change.oldEnd() && Newlines.endsLine(inserted));
            return moves ? at(now, at + change.growth()).further(line + column - at, deleted) : this;
        }
        if (before.byteAt(change.at() - 1) == '\n'
                && Newlines.endsLine(change.removed())
                && Newlines.endsLine(inserted)) {
            long kept = line == change.at() || inserted.isEmpty()
                    ? 0
                    : inserted.startOfLine(change.removed().lineOf(line - change.at()));
            return new LinePlace(change.at() + kept, column, deleted || kept == inserted.length());
        }
        if (line <= change.at()) {
            return this;
        }
        boolean lineIsGone = before.lineEnd(line) < change.oldEnd();
        // As in Vim, such a mark passes to the next line that is left, in the same column, and is joined on with it.
        return at(now, change.newEnd()).further(lineIsGone && inserted.isEmpty() ? column : 0, deleted || lineIsGone);
    }

    private LinePlace further(long columns, boolean lost) {
        return new LinePlace(line, column + columns, lost);
    }
}
