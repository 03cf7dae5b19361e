package org.vireo.folds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorator;

/** The folds of one buffer. They nest, but never overlap in part. */
final class Folds implements Subscription {
    static final int LONGEST_QUOTED = 200;

    private static final Comparator<Stretch<State>> ORDER = Comparator.<Stretch<State>>comparingLong(Stretch::from)
            .thenComparingLong(fold -> -fold.to())
            .thenComparingInt(fold -> fold.value().level);

    private final Buffer buffer;
    private final Stretches<State> folds;

    /** With no name, a fold goes by its size and its first line. */
    static final class State {
        final String name;
        /** Its depth, if it was found in the text; else 0. Two such folds may have the same lines. */
        final int level;

        boolean closed;

        State(String name, int level, boolean closed) {
            this.level = level;
            this.name = name;
            this.closed = closed;
        }
    }

    Folds(Scope scope, Buffer buffer) {
        this.buffer = buffer;
        folds = new Stretches<>(scope, buffer, true);
    }

    List<Stretch<State>> all() {
        return touching(new Span(0, buffer.text().length()));
    }

    /** In order, with an outer one before those in it. */
    List<Stretch<State>> touching(Span lines) {
        List<Stretch<State>> touching = folds.touching(lines);
        touching.sort(ORDER);
        return touching;
    }

    void addComputed(Span lines, int level, boolean closed) {
        folds.add(lines, new State("", level, closed));
    }

    /** Closes those that are deeper than so many levels, and opens the rest. */
    void openLevels(long levels) {
        Deque<Long> ends = new ArrayDeque<>();
        for (Stretch<State> fold : all()) {
            while (!ends.isEmpty() && ends.element() <= fold.from()) {
                ends.pop();
            }
            ends.push(fold.to());
            fold.value().closed = ends.size() > levels;
        }
    }

    /** Those that touch some lines: all, or the innermost on view. */
    List<Stretch<State>> toDelete(Span lines, boolean nested) {
        return nested ? touching(lines) : innermost(onView(touching(lines)));
    }

    /** It takes the place of any that has the same lines, or that it would overlap in part. */
    void add(Span lines, String name, boolean closed) {
        List<Stretch<State>> clashing = folds.touching(lines);
        clashing.removeIf(fold -> fold.holds(lines) != (lines.from() <= fold.from() && fold.to() <= lines.to()));
        folds.remove(clashing);
        folds.add(lines, new State(name, 0, closed));
    }

    /** The outermost. */
    Optional<Stretch<State>> closedAt(long offset) {
        for (Stretch<State> fold : touching(new Span(offset, offset + 1))) {
            if (fold.value().closed) {
                return Optional.of(fold);
            }
        }
        return Optional.empty();
    }

    /** The innermost. */
    Optional<Stretch<State>> openAt(long offset) {
        return touching(new Span(offset, offset + 1)).stream()
                .filter(fold -> !fold.value().closed)
                .reduce((outer, inner) -> inner);
    }

    /** Returns whether any fold touches the lines. */
    boolean refold(Span lines, Decorator.Folding how) {
        List<Stretch<State>> touching = touching(lines);
        List<Stretch<State>> chosen =
                switch (how) {
                    case OPEN -> onView(touching);
                    case CLOSE ->
                        innermost(onView(touching).stream()
                                .filter(fold -> !fold.value().closed)
                                .toList());
                    case OPEN_ALL, CLOSE_ALL -> touching;
                };
        return set(chosen, how == Decorator.Folding.CLOSE || how == Decorator.Folding.CLOSE_ALL) || !touching.isEmpty();
    }

    /** Opens or closes those with a name, and if {@code nested} all in them. Returns whether there are any. */
    boolean refold(String name, boolean closed, boolean nested) {
        List<Stretch<State>> chosen = new ArrayList<>();
        long within = 0;
        for (Stretch<State> fold : folds.all()) {
            if (fold.value().name.equals(name) || fold.from() < within) {
                chosen.add(fold);
                within = nested ? Math.max(within, fold.to()) : 0;
            }
        }
        return set(chosen, closed);
    }

    void remove(Span lines, boolean nested) {
        folds.remove(toDelete(lines, nested));
    }

    String label(Stretch<State> fold) {
        if (!fold.value().name.isEmpty()) {
            return fold.value().name;
        }
        Text lines = buffer.text().slice(fold.from(), fold.to());
        Text start = lines.slice(0, Math.min(lines.length(), LONGEST_QUOTED));
        String size =
                !lines.isIndexed() ? "many lines" : lines.lineCount() == 1 ? "1 line" : lines.lineCount() + " lines";
        return ("+-- " + size + ": " + Lines.string(start, 0).strip()).strip();
    }

    @Override
    public void close() {
        folds.close();
    }

    private static boolean set(List<Stretch<State>> chosen, boolean closed) {
        chosen.forEach(fold -> fold.value().closed = closed);

        return !chosen.isEmpty();
    }

    /** Those that no closed one among them hides. */
    private static List<Stretch<State>> onView(List<Stretch<State>> some) {
        List<Stretch<State>> onView = new ArrayList<>();
        long hiddenTo = 0;
        for (Stretch<State> fold : some) {
            if (fold.from() >= hiddenTo) {
                onView.add(fold);
                hiddenTo = fold.value().closed ? fold.to() : hiddenTo;
            }
        }
        return onView;
    }

    private static List<Stretch<State>> innermost(List<Stretch<State>> some) {
        return IntStream.range(0, some.size())
                .filter(index -> index + 1 == some.size()
                        || some.get(index + 1).from() >= some.get(index).to())
                .mapToObj(some::get)
                .toList();
    }
}
