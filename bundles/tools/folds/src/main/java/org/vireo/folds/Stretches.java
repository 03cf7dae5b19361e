package org.vireo.folds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

    private final Buffer buffer;
    private final boolean nesting;
    private final List<Stretch<T>> all = new ArrayList<>();
    private final Subscription changes;
    private final EarlierPositions<T> past = new EarlierPositions<>();

    /** What the last change took away, in case the next one puts it down elsewhere. */
    private @Nullable Cut<T> cut;

    private int revision;

    private record Cut<T>(Change change, Map<Stretch<T>, Span> touched) {}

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
        Map<Stretch<T>, Span> undone = past.exchange(change, buffer.text().length(), before);
        if (!undone.isEmpty()) {
            all.removeIf(Stretch::isEmpty);
            undone.forEach(this::restore);
        }
        boolean moved = undone.isEmpty() && cut != null && carry(cut, change);
        cut = before.isEmpty() || !change.inserted().isEmpty() ? null : new Cut<>(change, before);
        if (!undone.isEmpty() || moved || !before.isEmpty()) {
            untangle();
        }
    }

    /** Returns whether a change put down the very lines that were cut. Those that lay wholly in them go along. */
    private boolean carry(Cut<T> last, Change put) {
        Change taken = last.change();
        if (!put.removed().isEmpty() || !put.inserted().isSameAs(taken.removed())) {
            return false;
        }
        long distance = put.at() - taken.at();
        last.touched().forEach((stretch, lines) -> {
            if (lines.from() >= taken.at() && lines.to() <= taken.oldEnd()) {
                restore(stretch, new Span(lines.from() + distance, lines.to() + distance));
            }
        });
        return true;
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
