package org.vireo.display.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Change;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.display.syntax.lexer.Checkpoint;
import org.vireo.display.syntax.lexer.Lexer;
import org.vireo.display.syntax.lexer.State;

/**
 * The lexer's state at every few thousand bytes of a changing text. The first so many are trusted. Those after a change
 * are kept in doubt: once reading arrives at one in the same state, it and those that follow from it are right again.
 */
final class Checkpoints {
    static final int SPACING = 4096;

    private final List<Point> points = new ArrayList<>();
    private final Lexer lexer;
    private int trusted = 1;

    /** The changes not yet allowed for, as one: a part of the old text, and how much it grew. */
    private @Nullable Span stale;

    private long growth;

    private static final class Point {
        private long offset;
        private State state;
        /** Whether reading from the point before is known to arrive here in this state. */
        private boolean follows = true;

        Point(long offset, State state) {
            this.offset = offset;
            this.state = state;
        }

        Checkpoint checkpoint() {
            return new Checkpoint(offset, state);
        }
    }

    Checkpoints(Lexer lexer, State initial) {
        this.lexer = lexer;
        points.add(new Point(0, initial));
    }

    /** Notes a change, at a small fixed cost, since one command may make millions. */
    void note(Change change) {
        long end = change.oldEnd() - growth;
        stale = stale == null
                ? new Span(change.at(), end)
                : new Span(Math.min(stale.from(), change.at()), Math.max(stale.to(), end));
        growth += change.growth();
    }

    /**
     * Allows for the changes noted, and returns the offset up to which they altered no face. Call it before any use
     * with the new text.
     */
    long settle(Text text) {
        if (stale == null) {
            return Long.MAX_VALUE;
        }
        // Reading looks ahead, but never past the end of a line.
        long reach = Math.max(0, stale.from() - Lexer.REACH);
        long unaltered = reach + text.slice(reach, stale.from()).lineStart(stale.from() - reach);
        int first = countUpTo(unaltered);
        points.subList(first, countUpTo(stale.to())).clear();
        for (Point later : points.subList(first, points.size())) {
            later.offset += growth;
        }
        doubt(first);
        trusted = Math.min(trusted, first);
        stale = null;
        growth = 0;
        return unaltered;
    }

    /** How far the text is known. */
    long frontier() {
        return points.get(trusted - 1).offset;
    }

    /** The last one at or before an offset. It is only a guess if it lies beyond the frontier. */
    Checkpoint floor(long offset) {
        return points.get(countUpTo(offset) - 1).checkpoint();
    }

    /** Moves the frontier past an offset of the text, or as far as reading about so many bytes will. */
    void extend(Text text, long offset, long budget) {
        for (long read = 0; frontier() <= offset && read < budget; trusted++) {
            if (trusted == points.size() || !points.get(trusted).follows) {
                read += readOn(text);
            }
        }
    }

    /** Makes the point after the frontier right, and returns how many bytes that took. */
    private long readOn(Text text) {
        long from = frontier();
        boolean nearDoubted = trusted < points.size() && points.get(trusted).offset <= from + 2 * SPACING;
        long goal = nearDoubted ? points.get(trusted).offset : from + SPACING;
        Checkpoint reached = lexer.advance(text, points.get(trusted - 1).checkpoint(), goal, null);
        while (trusted < points.size() && points.get(trusted).offset < reached.offset()) {
            points.remove(trusted);
        }
        if (trusted == points.size() || points.get(trusted).offset > reached.offset()) {
            points.add(trusted, new Point(reached.offset(), reached.state()));
            doubt(trusted + 1);
        } else if (!points.get(trusted).state.equals(reached.state())) {
            points.get(trusted).state = reached.state();
            doubt(trusted + 1);
        }
        points.get(trusted).follows = true;
        return reached.offset() - from;
    }

    private void doubt(int index) {
        if (index < points.size()) {
            points.get(index).follows = false;
        }
    }

    /** How many points are at or before an offset. */
    private int countUpTo(long offset) {
        int low = 0;
        for (int high = points.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (points.get(middle).offset <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
