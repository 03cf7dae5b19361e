package org.vireo.folds;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vireo.api.text.Change;
import org.vireo.api.text.Span;

/** Where stretches were before a change took lines from them, by the change that would take that back. */
final class EarlierPositions<T> {
    private static final int MOST_REMEMBERED = 10_000;

    /** A command that is repeated makes changes that look alike. Undo meets the latest first. */
    private final Map<Fingerprint, Deque<Map<Stretch<T>, Span>>> earlier = new LinkedHashMap<>();

    private int remembered;

    /** Lengths alone would take a join, which puts a blank for a newline, for the undoing of one. */
    private record Fingerprint(
            long at, long removed, long inserted, int firstRemoved, int firstInserted, long lengthAfter) {
        Fingerprint(Change change, long lengthAfter) {
            this(
                    change.at(),
                    change.removed().length(),
                    change.inserted().length(),
                    change.removed().byteAt(0),
                    change.inserted().byteAt(0),
                    lengthAfter);
        }
    }

    /** Notes where those that a change touched were, and returns where any that it brings back belong. */
    Map<Stretch<T>, Span> exchange(Change change, long lengthAfter, Map<Stretch<T>, Span> before) {
        Map<Stretch<T>, Span> undone = take(new Fingerprint(change, lengthAfter));
        Fingerprint inverse = new Fingerprint(change.inverse(), lengthAfter - change.growth());
        if (!before.isEmpty() || earlier.containsKey(inverse)) {
            earlier.computeIfAbsent(inverse, unused -> new ArrayDeque<>()).push(before);
            remembered++;
        }
        if (remembered > MOST_REMEMBERED) {
            Iterator<Deque<Map<Stretch<T>, Span>>> oldest = earlier.values().iterator();
            remembered -= oldest.next().size();
            oldest.remove();
        }
        return undone;
    }

    private Map<Stretch<T>, Span> take(Fingerprint fingerprint) {
        Deque<Map<Stretch<T>, Span>> alike = earlier.get(fingerprint);
        if (alike == null) {
            return Map.of();
        }
        if (alike.size() == 1) {
            earlier.remove(fingerprint);
        }
        remembered--;
        return alike.pop();
    }
}
