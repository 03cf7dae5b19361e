package org.vireo.folds;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The folds and regions of an editor's buffers, which it shows in their windows from the time that there are any. */
final class Outlines implements Decorator, Subscription {
    private final Editor editor;
    private final Map<Buffer, Outline> outlines = new HashMap<>();
    private final Map<Showing, ComputedFolds> computed = new HashMap<>();
    private @Nullable Subscription offered;

    private record Showing(Window window, Buffer buffer) {}

    record Outline(Folds folds, Regions regions) {
        void close() {
            folds.close();
            regions.close();
        }
    }

    Outlines(Editor editor) {
        this.editor = editor;
    }

    Optional<Outline> find(Buffer buffer) {
        return Optional.ofNullable(outlines.get(buffer));
    }

    void show() {
        if (offered == null) {
            offered = editor.offer(Decorator.class, this);
        }
    }

    /** The folds that a window shows: those of its {@code foldmethod}, or else its buffer's. */
    Optional<Folds> foldsOf(Window window) {
        Optional<ComputedFolds> found = computedFor(window);
        return found.isPresent()
                ? found.map(ComputedFolds::folds)
                : find(window.buffer()).map(Outline::folds);
    }

    private Optional<ComputedFolds> computedFor(Window window) {
        return FoldMethod.of(window.settings()).map(method -> {
            Showing key = new Showing(window, window.buffer());
            ComputedFolds known = computed.get(key);
            if (known == null || !known.method().equals(method)) {
                List<Window> windows = editor.get(Windows.class).all();
                List<Buffer> buffers = editor.get(Buffers.class).list();
                for (Showing old : List.copyOf(computed.keySet())) {
                    if (old.equals(key) || !windows.contains(old.window()) || !buffers.contains(old.buffer())) {
                        requireNonNull(computed.remove(old)).close();
                    }
                }
                known = new ComputedFolds(editor.scopeOf(this), window, method);
                computed.put(key, known);
            }
            return known;
        });
    }

    /** A buffer's, to add to. */
    Outline of(Buffer buffer) {
        show();
        if (!outlines.containsKey(buffer)) {
            Set<Buffer> gone = new HashSet<>(outlines.keySet());
            editor.get(Buffers.class).list().forEach(gone::remove);
            gone.forEach(old -> requireNonNull(outlines.remove(old)).close());
        }
        Scope scope = editor.scopeOf(this);
        return outlines.computeIfAbsent(
                buffer, key -> new Outline(new Folds(scope, buffer), new Regions(scope, buffer)));
    }

    @Override
    public String name() {
        return "folds";
    }

    @Override
    public List<Tint> tints(Window window, Span shown) {
        return find(window.buffer()).stream()
                .flatMap(outline -> outline.regions().touching(shown).stream())
                .map(region -> new Tint(region.lines(), region.value().face(), true))
                .toList();
    }

    @Override
    public Optional<Fold> foldAt(Window window, long offset) {
        if (!window.settings().get(OptionKeys.FOLDING)) {
            return Optional.empty();
        }
        Optional<ComputedFolds> found = computedFor(window);
        if (found.isEmpty()) {
            return foldsOf(window)
                    .flatMap(folds -> folds.closedAt(offset).map(fold -> new Fold(fold.lines(), folds.label(fold))));
        }
        long tooFew = window.settings().number("foldminlines");
        Text text = window.buffer().text();
        return found.get()
                .folds()
                .closedAt(offset)
                .filter(fold -> Lines.between(text, fold.from(), fold.to()) > tooFew)
                .map(fold -> new Fold(fold.lines(), found.get().label(fold)));
    }

    @Override
    public List<Span> folds(Window window, Span touched) {
        return foldsOf(window).stream()
                .flatMap(folds -> folds.touching(touched).stream())
                .map(Stretch::lines)
                .toList();
    }

    @Override
    public void openLevels(Window window, long levels) {
        foldsOf(window).ifPresent(folds -> folds.openLevels(levels));
    }

    @Override
    public boolean refold(Window window, Span lines, Folding how) {
        return foldsOf(window).filter(folds -> folds.refold(lines, how)).isPresent();
    }

    @Override
    public void close() {
        outlines.values().forEach(Outline::close);
        computed.values().forEach(ComputedFolds::close);
        if (offered != null) {
            offered.close();
        }
    }
}
