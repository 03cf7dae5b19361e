package org.vireo.text.buffers.anchor;

import java.util.List;
import java.util.function.Supplier;
import org.vireo.api.buffer.Mark;
import org.vireo.api.text.Change;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.text.buffers.store.Rope;

/** A buffer's marks, named or not. Like vi's, each belongs to a line, and keeps its column while that line is edited. */
public final class LineMarks {
    private final Supplier<Rope> text;
    private final SpanTree<LineMark> tree = new SpanTree<>();

    public LineMarks(Supplier<Rope> text) {
        this.text = text;
    }

    public LineMark track(long offset) {
        LineMark mark = untracked(offset);
        tree.put(mark, mark.line(), mark.line());
        return mark;
    }

    /** A mark that holds only until the next change. */
    public LineMark untracked(long offset) {
        LineMark mark = new LineMark();
        mark.moveTo(offset);
        return mark;
    }

    /** The start of the first line from an offset on that has a mark; {@link Long#MAX_VALUE} if none has. */
    public long firstLineFrom(long offset) {
        return tree.firstStartFrom(offset);
    }

    public void follow(Change change, Rope before) {
        if (Newlines.isWithinLine(change)) {
            tree.shift(change.oldEnd(), change.growth());
            return;
        }
        List<LineMark> touched = tree.touching(before.lineStart(change.at()), change.oldEnd());
        touched.forEach(tree::remove);
        tree.shift(change.oldEnd(), change.growth());
        for (LineMark mark : touched) {
            LinePlace place = new LinePlace(mark.line(), mark.column, mark.deleted).after(change, before, text.get());
            tree.put(mark, place.line(), place.line());
            mark.column = place.column();
            mark.deleted = place.deleted();
        }
    }

    /** One mark. */
    public final class LineMark extends SpanTree.Node implements Mark {
        private long column;
        private boolean deleted;

        private LineMark() {}

        /** Where its line starts. After the last lines are deleted, that may be the end of the text. */
        public long line() {
            return from();
        }

        @Override
        public long offset() {
            Rope now = text.get();
            long line = line();
            long start = line < now.length() ? line : Lines.last(now);
            return column == 0 ? start : Chars.start(now, now.lineEnd(start, start + column));
        }

        @Override
        public boolean isDeleted() {
            return deleted;
        }

        @Override
        public void moveTo(long offset) {
            LinePlace place = LinePlace.at(text.get(), offset);
            if (!isLinked()) {
                place(place.line(), place.line());
            } else if (place.line() != line()) {
                tree.put(this, place.line(), place.line());
            }
            column = place.column();
            deleted = false;
        }

        @Override
        public void close() {
            tree.remove(this);
        }
    }
}
