package org.vireo.vi.motion;

import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorations;

/** {@code zj zk [z ]z}. Each gets as far as there are folds, and fails only if that is nowhere. */
final class FoldMotions {
    private FoldMotions() {}

    /** To the start of the next fold, or the end of the one before. Those within a closed one are passed over. */
    static Optional<Target> beside(Move move, boolean forward) {
        ShownLines lines = new ShownLines(move.vi());
        Text text = move.text();
        Span side = forward ? new Span(move.at(), text.length()) : new Span(0, move.at());
        TreeSet<Long> edges = new TreeSet<>();
        for (Span fold : move.vi().get(Decorations.class).folds(move.vi().window(), side)) {
            edges.add(forward ? fold.from() : text.lineStart(fold.to() - 1));
        }
        return repeat(move, line -> {
            Long edge = forward ? edges.ceiling(lines.next(line)) : edges.lower(lines.start(line));
            return edge == null ? line : edge;
        });
    }

    /** To the start or the end of the open fold that the cursor is in or, from there, of the one around that. */
    static Optional<Target> edge(Move move, boolean forward) {
        ShownLines lines = new ShownLines(move.vi());
        return repeat(move, line -> {
            long reached = line;
            for (Span fold : move.vi().get(Decorations.class).folds(move.vi().window(), new Span(line, line + 1))) {
                if (forward ? fold.to() > lines.next(line) : fold.from() < lines.start(line)) {
                    reached = forward ? move.text().lineStart(fold.to() - 1) : fold.from();
                }
            }
            return reached;
        });
    }

    private static Optional<Target> repeat(Move move, LongUnaryOperator step) {
        long start = move.text().lineStart(move.at());
        long line = start;
        for (long left = move.count(); left > 0 && step.applyAsLong(line) != line; left--) {
            line = step.applyAsLong(line);
        }
        return line == start ? Optional.empty() : Target.exclusive(line).map(Target::asJump);
    }
}
