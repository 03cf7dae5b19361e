package org.vireo.folds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.vireo.api.buffer.Anchor;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Change;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** The folds or the regions of one buffer. Anchors carry them through edits and undo; this keeps them from overlapping. */
final class Stretches<T> implements Subscription {
    private final Buffer buffer;
    private final boolean nesting;
    private final AnchorSet<T> anchors;
    private final Subscription changes;

    Stretches(Scope scope, Buffer buffer, boolean nesting) {
        this.buffer = buffer;
        this.nesting = nesting;
        anchors = buffer.anchors(scope);
        changes = buffer.onChange(this::untangle);
    }

    List<Stretch<T>> all() {
        return touching(new Span(0, buffer.text().length()));
    }

    /** In order, with an outer one before those in it. */
    List<Stretch<T>> touching(Span lines) {
        List<Stretch<T>> touching = new ArrayList<>();
        for (Anchor<T> anchor : anchors.touching(lines)) {
            Stretch<T> stretch = Stretch.of(anchor);
            if (stretch.from() < lines.to() && lines.from() < stretch.to()) {
                touching.add(stretch);
            }
        }
        touching.sort(Stretches::compare);
        return touching;
    }

    /** The caller has made room for it. */
    void add(Span lines, T value) {
        anchors.addLines(lines, value);
    }

    /** Undo does not bring them back. */
    void remove(List<Stretch<T>> unwanted) {
        unwanted.forEach(stretch -> stretch.anchor().close());
    }

    @Override
    public void close() {
        changes.close();
        anchors.close();
    }

    /** A line that two have come to share, as after a join, stays with the first. */
    private void untangle(Change change) {
        Text text = buffer.text();
        Deque<Span> around = new ArrayDeque<>();
        for (Stretch<T> stretch : touching(new Span(change.at() - 1, Math.min(text.length(), change.newEnd() + 1)))) {
            Span lines = stretch.lines();
            while (!lines.isEmpty() && !around.isEmpty() && !(nesting && holds(around.element(), lines))) {
                lines = new Span(Math.min(Math.max(around.pop().to(), lines.from()), lines.to()), lines.to());
            }
            if (!lines.equals(stretch.lines())) {
                stretch.anchor().moveTo(lines);
            }
            if (!lines.isEmpty()) {
                around.push(lines);
            }
        }
    }

    private static boolean holds(Span outer, Span inner) {
        return outer.from() <= inner.from() && inner.to() <= outer.to();
    }

    private static int compare(Stretch<?> one, Stretch<?> other) {
        return one.from() != other.from() ? Long.compare(one.from(), other.from()) : Long.compare(other.to(), one.to());
    }
}
