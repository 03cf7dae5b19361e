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
import org.vireo.api.text.Span;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** The folds and regions of an editor's buffers, which it shows in their windows from the time that there are any. */
final class Outlines implements Decorator, Subscription {
    private final Editor editor;
    private final Map<Buffer, Outline> outlines = new HashMap<>();
    private @Nullable Subscription offered;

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

    /** A buffer's, to add to. */
    Outline of(Buffer buffer) {
        if (offered == null) {
            offered = editor.offer(Decorator.class, this);
        }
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
        Outline outline = outlines.get(window.buffer());
        return outline == null
                ? Optional.empty()
                : outline.folds()
                        .closedAt(offset)
                        .filter(fold -> window.settings().get(OptionKeys.FOLDING))
                        .map(fold -> new Fold(fold.lines(), outline.folds().label(fold)));
    }

    @Override
    public boolean refold(Window window, Span lines, Folding how) {
        Outline outline = outlines.get(window.buffer());
        return outline != null && outline.folds().refold(lines, how);
    }

    @Override
    public void close() {
        outlines.values().forEach(Outline::close);
        if (offered != null) {
            offered.close();
        }
    }
}
