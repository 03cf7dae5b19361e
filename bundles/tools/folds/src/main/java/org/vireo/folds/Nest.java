package org.vireo.folds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.vireo.api.text.Span;

/** The folds that are open as lines are read in order, and those that have been closed. */
final class Nest {
    private final Deque<Long> starts = new ArrayDeque<>();
    private final List<Found> found = new ArrayList<>();
    private long endOfLastRead;
    private int foundBeforeLine;

    /** A fold, and its level, from 1. */
    record Found(Span lines, int level) {}

    int depth() {
        return starts.size();
    }

    /** Where the last line ended that was not neutral. */
    long endOfLastRead() {
        return endOfLastRead;
    }

    void noteRead(long end) {
        endOfLastRead = end;
        foundBeforeLine = found.size();
    }

    /** A line that ends one fold and starts another belongs to the latter. */
    void openUpTo(int level, long line) {
        for (int last = found.size() - 1; last >= foundBeforeLine && depth() < level; last--) {
            Found ended = found.remove(last);
            if (ended.lines().from() < line) {
                found.add(
                        last,
                        new Found(
                                new Span(
                                        ended.lines().from(),
                                        Math.min(line, ended.lines().to())),
                                ended.level()));
            }
        }
        while (depth() < level) {
            starts.push(line);
        }
    }

    void closeDownTo(int level, long end) {
        while (depth() > level) {
            int own = depth();
            long start = starts.pop();
            if (start < end) {
                found.add(new Found(new Span(start, end), own));
            }
        }
    }

    List<Found> found() {
        return found;
    }
}
