package org.vireo.text.buffers;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.Objects;

/** Finds the step that lies some way off, in steps, in time or in writes. */
record UndoGoals(NavigableMap<Long, UndoStep> steps, UndoStep current) {
    UndoStep stepsAway(long distance) {
        UndoStep goal = current;
        Iterator<UndoStep> passed = toward(distance > 0).iterator();
        for (long left = Math.abs(distance); left > 0 && passed.hasNext(); left--) {
            goal = passed.next();
        }
        return goal;
    }

    /** Going forward, the step nearest to a second is redone; going back, it is undone. Of equals, the furthest counts. */
    UndoStep nearest(long second, boolean forward) {
        UndoStep best = forward ? null : current;
        for (UndoStep step : toward(forward)) {
            if (step.parent != null
                    && (best == null || Math.abs(step.second - second) <= Math.abs(best.second - second))) {
                best = step;
            }
        }
        return Objects.requireNonNullElse(forward || best == null ? best : best.parent, current);
    }

    /** Beyond the first write or the last lies the oldest text, or the newest. */
    UndoStep writesAway(long distance) {
        UndoStep written = current;
        while (written.write == 0 && written.parent != null) {
            written = written.parent;
        }
        boolean forward = distance > 0;
        long wanted = written.write + distance + (!forward && !written.equals(current) ? 1 : 0);
        return steps.values().stream()
                .filter(step -> step.write > 0 && (forward ? step.write >= wanted : step.write <= wanted))
                .min(Comparator.comparingLong(step -> Math.abs(step.write - wanted)))
                .orElseGet(() -> requireNonNull(forward ? steps.lastEntry() : steps.firstEntry())
                        .getValue());
    }

    private Collection<UndoStep> toward(boolean future) {
        return (future
                        ? steps.tailMap(current.number, false)
                        : steps.headMap(current.number, false).descendingMap())
                .values();
    }
}
