package org.vireo.folds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Change;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * The folds or the regions of one buffer, in order, with an outer one before those in it. They follow edits and undo.
 */
final class Stretches<T> implements Subscription {
    private static final int MOST_REMEMBERED = 10_000;

    private final Buffer buffer;
    private final boolean nesting;
    private final List<Stretch<T>> all = new ArrayList<>();
    private final Subscription changes;
    /** Where some were before a change took lines from their ends, by the change that would take that back. */
    private final Map<Fingerprint, Map<Stretch<T>, Span>> earlier = new LinkedHashMap<>();

    private int revision;

    private record Fingerprint(long at, long removed, long inserted, long lengthAfter) {}

    Stretches(Buffer buffer, boolean nesting) {
        this.buffer = buffer;
        this.nesting = nesting;
        changes = buffer.onChange(this::follow);
    }

    List<Stretch<T>> all() {
        return Collections.unmodifiableList(all);
    }

    /** A number that changes whenever one comes or goes. */
    int revision() {
        return revision;
    }

    List<Stretch<T>> touching(Span lines) {
        List<Stretch<T>> touching = new ArrayList<>();
        for (int index = nesting ? 0 : firstEndingAfter(all, lines.from());
                index < all.size() && all.get(index).from() < lines.to();
                index++) {
            if (all.get(index).touches(lines)) {
                touching.add(all.get(index));
            }
        }
        return touching;
    }

    /** An index among some that do not overlap; their number, if none ends after the offset. */
    static int firstEndingAfter(List<? extends Stretch<?>> apart, long offset) {
        int low = 0;
        for (int high = apart.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (apart.get(middle).to() > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The caller has made room for it. */
    void add(Span lines, T value) {
        if (!lines.isEmpty()) {
            Stretch<T> added = new Stretch<>(buffer, lines, value);
            int found = Collections.binarySearch(all, added, Stretches::compare);
            all.add(found < 0 ? -found - 1 : found, added);
            revision++;
        }
    }

    void remove(List<Stretch<T>> unwanted) {
        if (!unwanted.isEmpty()) {
            List.copyOf(unwanted).forEach(Stretch::forget);
            all.removeIf(Stretch::isEmpty);
            revision++;
        }
    }

    @Override
    public void close() {
        changes.close();
        remove(all);
    }

    private void follow(Change change) {
        boolean joins = change.removed().lineEnd(0) < change.removed().length();
        Map<Stretch<T>, Span> before = new HashMap<>();
        for (Stretch<T> stretch : all) {
            if (stretch.from() > change.oldEnd()) {
                stretch.shift(change.growth());
            } else if (stretch.to() > change.at()) {
                if (joins) {
                    before.put(stretch, stretch.lines());
                }
                stretch.follow(change);
            }
        }
        long length = buffer.text().length();
        long removed = change.removed().length();
        long inserted = change.inserted().length();
        Map<Stretch<T>, Span> undone = earlier.remove(new Fingerprint(change.at(), removed, inserted, length));
        if (!before.isEmpty()) {
            earlier.put(new Fingerprint(change.at(), inserted, removed, length - change.growth()), before);
            if (earlier.size() > MOST_REMEMBERED) {
                earlier.remove(earlier.keySet().iterator().next());
            }
        }
        if (undone != null) {
            all.removeIf(Stretch::isEmpty);
            undone.forEach(this::restore);
        }
        if (undone != null || !before.isEmpty()) {
            untangle();
        }
    }

    private void restore(Stretch<T> stretch, Span lines) {
        Text text = buffer.text();
        if (!stretch.isForgotten()) {
            if (stretch.isEmpty()) {
                all.add(stretch);
            }
            // Another change may have had the same fingerprint, and its lines other bounds.
            stretch.moveTo(new Span(text.lineStart(lines.from()), Lines.next(text, lines.to() - 1)));
        }
    }

    /** A line that two have come to share, as after a join, stays with the first. */
    private void untangle() {
        all.sort(Stretches::compare);
        Deque<Stretch<T>> around = new ArrayDeque<>();
        for (Stretch<T> stretch : all) {
            while (!stretch.isEmpty()
                    && !around.isEmpty()
                    && !(nesting && around.element().holds(stretch.lines()))) {
                long taken = around.pop().to();
                if (taken > stretch.from()) {
                    stretch.moveTo(new Span(taken, stretch.to()));
                }
                if (stretch.isEmpty()) {
                    break;
                }
            }
            if (!stretch.isEmpty()) {
                around.push(stretch);
            }
        }
        all.removeIf(Stretch::isEmpty);
        all.sort(Stretches::compare);
        revision++;
    }

    private static int compare(Stretch<?> one, Stretch<?> other) {
        return one.from() != other.from() ? Long.compare(one.from(), other.from()) : Long.compare(other.to(), one.to());
    }
}
