package org.vireo.folds;

import java.util.ArrayList;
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
    private static final int LONGEST_QUOTED = 200;

    private final Buffer buffer;
    private final Stretches<State> folds;

    /** With no name, a fold goes by its size and its first line. */
    static final class State {
        final String name;
        boolean closed;

        State(String name, boolean closed) {
            this.name = name;
            this.closed = closed;
        }
    }

    Folds(Scope scope, Buffer buffer) {
        this.buffer = buffer;
        folds = new Stretches<>(scope, buffer, true);
    }

    List<Stretch<State>> all() {
        return folds.all();
    }

    /** It takes the place of any that has the same lines, or that it would overlap in part. */
    void add(Span lines, String name, boolean closed) {
        List<Stretch<State>> clashing = folds.touching(lines);
        clashing.removeIf(fold -> fold.holds(lines) != (lines.from() <= fold.from() && fold.to() <= lines.to()));
        folds.remove(clashing);
        folds.add(lines, new State(name, closed));
    }

    /** The outermost. */
    Optional<Stretch<State>> closedAt(long offset) {
        for (Stretch<State> fold : folds.touching(new Span(offset, offset + 1))) {
            if (fold.value().closed) {
                return Optional.of(fold);
            }
        }
        return Optional.empty();
    }

    /** The innermost. */
    Optional<Stretch<State>> openAt(long offset) {
        return folds.touching(new Span(offset, offset + 1)).stream()
                .filter(fold -> !fold.value().closed)
                .reduce((outer, inner) -> inner);
    }

    /** Returns whether any fold touches the lines. */
    boolean refold(Span lines, Decorator.Folding how) {
        List<Stretch<State>> touching = folds.touching(lines);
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

    /** Forgets those that touch some lines: all, or the innermost on view. */
    void remove(Span lines, boolean nested) {
        List<Stretch<State>> touching = folds.touching(lines);
        folds.remove(nested ? touching : innermost(onView(touching)));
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
