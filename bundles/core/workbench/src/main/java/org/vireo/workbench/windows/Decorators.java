package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Asks each of an editor's decorators, and keeps their faults from the window. */
final class Decorators implements Decorations {
    private final Editor editor;
    private List<Decorator> working = List.of();
    private final List<Decorator> dropped = new ArrayList<>();
    private int generation = -1;
    private @Nullable Span lookedInto;

    Decorators(Editor editor) {
        this.editor = editor;
    }

    @Override
    public String name() {
        return "decorations";
    }

    @Override
    public boolean isEmpty() {
        return working().isEmpty();
    }

    @Override
    public void lookInto(@Nullable Span span) {
        lookedInto = span;
    }

    @Override
    public void beforeFrame() {
        for (Decorator decorator : working()) {
            ask(decorator, true, () -> {
                decorator.beforeFrame();
                return true;
            });
        }
    }

    @Override
    public List<Tint> tints(Window window, Span shown) {
        List<Tint> tints = new ArrayList<>();
        for (Decorator decorator : working()) {
            tints.addAll(ask(decorator, List.of(), () -> List.copyOf(decorator.tints(window, shown))));
        }
        return tints;
    }

    @Override
    public List<Integer> guides(Window window) {
        List<Integer> columns = new ArrayList<>();
        for (Decorator decorator : working()) {
            columns.addAll(ask(decorator, List.of(), () -> List.copyOf(decorator.guides(window))));
        }
        return columns;
    }

    @Override
    public List<Stripe> stripes(Window window) {
        List<Stripe> stripes = new ArrayList<>();
        for (Decorator decorator : working()) {
            stripes.addAll(ask(decorator, List.of(), () -> List.copyOf(decorator.stripes(window))));
        }
        return stripes;
    }

    @Override
    public List<Span> folds(Window window, Span touched) {
        List<Span> folds = new ArrayList<>();
        for (Decorator decorator : working()) {
            folds.addAll(ask(decorator, List.of(), () -> List.copyOf(decorator.folds(window, touched))));
        }
        return folds;
    }

    /** Folds of different decorators that overlap are shown as one, with the label of the first. */
    @Override
    public Optional<Fold> foldAt(Window window, long offset) {
        Fold fold = widened(window, offset, null);
        for (Fold before = null; fold != null && working.size() > 1 && !fold.equals(before); ) {
            before = fold;
            fold = widened(
                    window,
                    before.lines().to() - 1,
                    widened(window, before.lines().from(), before));
        }
        boolean exposed = fold != null
                && lookedInto != null
                && fold.lines().contains(lookedInto.from())
                && window.equals(editor.get(Windows.class).current());
        return exposed ? Optional.empty() : Optional.ofNullable(fold);
    }

    @Override
    public boolean refold(Window window, Span lines, Folding how) {
        boolean any = false;
        for (Decorator decorator : working()) {
            any |= ask(decorator, false, () -> decorator.refold(window, lines, how));
        }
        return any;
    }

    @Override
    public void openLevels(Window window, long levels) {
        for (Decorator decorator : working()) {
            ask(decorator, true, () -> {
                decorator.openLevels(window, levels);
                return true;
            });
        }
    }

    @Override
    public int fillerAbove(Window window, long lineStart) {
        int rows = 0;
        for (Decorator decorator : working()) {
            rows = Math.max(rows, ask(decorator, 0, () -> decorator.fillerAbove(window, lineStart)));
        }
        return rows;
    }

    private @Nullable Fold widened(Window window, long offset, @Nullable Fold known) {
        Text text = window.buffer().text();
        Fold widest = known;
        for (Decorator decorator : working()) {
            Optional<Fold> found = ask(
                    decorator,
                    Optional.empty(),
                    () -> decorator
                            .foldAt(window, offset)
                            .filter(fold -> fold.lines().contains(offset) && offset < text.length()));
            if (found.isPresent()) {
                Fold first = widest == null ? found.get() : widest;
                long from = Math.min(first.lines().from(), found.get().lines().from());
                long to = Math.max(first.lines().to(), found.get().lines().to());
                widest = new Fold(
                        new Span(text.lineStart(Math.max(0, from)), Lines.next(text, Math.min(to, text.length()) - 1)),
                        first.label());
            }
        }
        return widest;
    }

    private <T> T ask(Decorator decorator, T otherwise, Supplier<T> question) {
        List<T> answer = new ArrayList<>(1);
        try {
            editor.guard(decorator, () -> answer.add(question.get()));
            return answer.get(0);
        } catch (Cancelled noFaultOfIts) {
            return otherwise;
        } catch (EditorException e) {
            dropped.add(decorator);
            generation = -1;
            String name = decorator.name();
            editor.get(Messages.class)
                    .error(e.getMessage().contains(name) ? e.getMessage() : name + ": " + e.getMessage());
            return otherwise;
        }
    }

    /** One that is withdrawn and offered again gets a fresh chance. */
    private List<Decorator> working() {
        if (generation != editor.extensions().generation()) {
            generation = editor.extensions().generation();
            List<Decorator> offered = new ArrayList<>(editor.extensions().active(Decorator.class));
            dropped.retainAll(offered);
            offered.removeAll(dropped);
            working = offered;
        }
        return working;
    }
}
