package org.vireo.text.buffers.anchor;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.Anchor;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.buffer.Gravity;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Change;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.store.Rope;

/** One set of anchors. Those whose text is deleted are out of the tree, and only the undo history knows of them. */
final class AnchorTree<T> implements AnchorSet<T> {
    private final BufferAnchors owner;
    private final SpanTree<Entry> tree = new SpanTree<>();
    private Subscription registration = () -> {};
    private boolean closed;

    AnchorTree(BufferAnchors owner) {
        this.owner = owner;
    }

    void joinScope(Scope scope) {
        registration = scope.add(() -> {
            closed = true;
            tree.clear();
            owner.forget(this);
        });
    }

    @Override
    public Anchor<T> add(Span span, Gravity start, Gravity end, T value) {
        Entry entry = new Entry(start, end, false, value);
        entry.moveTo(span);
        return entry;
    }

    @Override
    public Anchor<T> addLines(Span lines, T value) {
        Entry entry = new Entry(Gravity.LEFT, Gravity.LEFT, true, value);
        entry.moveTo(lines);
        return entry;
    }

    @Override
    public List<Anchor<T>> touching(Span span) {
        return Collections.unmodifiableList(tree.touching(span.from(), span.to()));
    }

    @Override
    public int size() {
        return tree.size();
    }

    @Override
    public void close() {
        registration.close();
    }

    /** The first offset from this one on at which an anchor starts or ends. */
    long firstEdgeFrom(long offset) {
        long first = tree.firstStartFrom(offset);
        for (Entry entry : tree.touching(offset, offset)) {
            long to = entry.from() + entry.length();
            first = Math.min(
                    first, entry.ofLines ? Math.max(offset, owner.text().lineStart(to - 1)) : to);
        }
        return first;
    }

    /** Moves the anchors, and notes where those were that the opposite change might not bring back. */
    void follow(Change change, Rope before, Differences differences, Displaced displaced) {
        List<Entry> touched = tree.touching(change.at(), change.oldEnd());
        touched.forEach(tree::remove);
        tree.shift(change.oldEnd(), change.growth());
        for (Entry entry : touched) {
            Span old = entry.bounds();
            boolean staysWithin = !entry.ofLines || Newlines.isWithinLine(change);
            if (staysWithin && old.to() > change.oldEnd() && (entry.ofLines || old.from() < change.at())) {
                tree.put(entry, old.from(), old.to() + change.growth());
            } else {
                displaced.add(entry, old);
                entry.settle(
                        entry.ofLines ? linesAfter(old, change, before) : differences.map(old, entry.start, entry.end));
            }
        }
    }

    private Optional<Span> linesAfter(Span lines, Change change, Rope before) {
        if (lines.to() <= change.at()) {
            return Optional.of(lines);
        }
        Rope now = owner.text();
        LinePlace first = new LinePlace(lines.from(), 0, false).after(change, before, now);
        LinePlace last = new LinePlace(before.lineStart(lines.to() - 1), 0, false).after(change, before, now);
        long end = last.deleted() ? change.newEnd() - 1 : last.line();
        return end < 0 || (first.deleted() && last.deleted())
                ? Optional.empty()
                : Optional.of(new Span(first.deleted() ? change.newEnd() : first.line(), end + 1));
    }

    /** One anchor. */
    final class Entry extends SpanTree.Node implements Anchor<T> {
        private final Gravity start;
        private final Gravity end;
        private final boolean ofLines;
        private final T value;
        private boolean dropped;

        /** How often it has been moved by choice. Undo does not take that back. */
        private int moves;

        private Entry(Gravity start, Gravity end, boolean ofLines, T value) {
            this.start = start;
            this.end = end;
            this.ofLines = ofLines;
            this.value = value;
        }

        @Override
        public Optional<Span> span() {
            return isLinked() ? Optional.of(bounds()) : Optional.empty();
        }

        @Override
        public void moveTo(Span span) {
            moves += owner.isFollowing() ? 0 : 1;
            settle(Optional.of(span));
        }

        @Override
        public T value() {
            return value;
        }

        @Override
        public void close() {
            dropped = true;
            tree.remove(this);
        }

        int moves() {
            return moves;
        }

        void settle(Optional<Span> wanted) {
            Text text = owner.text();
            long from = Math.max(0, Math.min(wanted.map(Span::from).orElse(0L), text.length()));
            long to = Math.max(from, Math.min(wanted.map(Span::to).orElse(0L), text.length()));
            if (wanted.isEmpty() || dropped || closed || (ofLines && from == to)) {
                tree.remove(this);
            } else {
                tree.put(this, ofLines ? text.lineStart(from) : from, ofLines ? Lines.next(text, to - 1) : to);
            }
        }

        private Span bounds() {
            long from = from();
            return new Span(from, from + length());
        }
    }
}
