package org.vireo.folds;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.text.Change;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Some whole lines of a buffer, and what they carry. Marks on the first and the last follow them through edits. */
final class Stretch<T> {
    private final Buffer buffer;
    private final T value;
    private final List<Mark> marks = new ArrayList<>(2);
    private long from;
    private long to;
    private boolean forgotten;

    Stretch(Buffer buffer, Span lines, T value) {
        this.buffer = buffer;
        this.value = value;
        moveTo(lines);
    }

    T value() {
        return value;
    }

    long from() {
        return from;
    }

    long to() {
        return to;
    }

    Span lines() {
        return new Span(from, to);
    }

    boolean touches(Span other) {
        return from < other.to() && other.from() < to;
    }

    boolean holds(Span other) {
        return from <= other.from() && other.to() <= to;
    }

    /** Whether it has no lines left. Undo may give it some again. */
    boolean isEmpty() {
        return from >= to;
    }

    /** Whether the user has removed it, which undo does not take back. */
    boolean isForgotten() {
        return forgotten;
    }

    void forget() {
        forgotten = true;
        moveTo(new Span(0, 0));
    }

    /** Its line numbers, as ex writes a range. */
    String range() {
        return buffer.text().lineOf(from) + "," + buffer.text().lineOf(to - 1);
    }

    void moveTo(Span lines) {
        from = lines.from();
        to = lines.to();
        if (isEmpty()) {
            marks.forEach(Mark::close);
            marks.clear();
            return;
        }
        while (marks.size() < 2) {
            marks.add(buffer.marks().track(0));
        }
        marks.get(0).moveTo(from);
        marks.get(1).moveTo(buffer.text().lineStart(to - 1));
    }

    void shift(long distance) {
        from += distance;
        to += distance;
    }

    /** Catches up with a change that touched it. An end whose line is gone draws in to the nearest that is left. */
    void follow(Change change) {
        Text text = buffer.text();
        Mark first = marks.get(0);
        Mark last = marks.get(1);
        long edge = change.newEnd();
        boolean allGone = text.isEmpty() || (first.isDeleted() && last.isDeleted());
        long start = first.isDeleted() ? edge : first.offset();
        long end = last.isDeleted() ? edge - 1 : last.offset();
        moveTo(allGone || end < 0 ? new Span(0, 0) : new Span(text.lineStart(start), Lines.next(text, end)));
    }
}
