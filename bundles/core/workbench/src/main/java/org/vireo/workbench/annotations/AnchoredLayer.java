package org.vireo.workbench.annotations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vireo.api.buffer.Anchor;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Gravity;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Annotation;
import org.vireo.api.window.Annotations;

/** One layer: a set of anchors in each buffer that it has annotations in. */
final class AnchoredLayer implements Annotations.Layer {
    private final Editor editor;
    private final Scope scope;
    private final String name;
    private final Map<Buffer, Placed> byBuffer = new HashMap<>();
    private Subscription registration = () -> {};
    private boolean closed;

    private record Placed(AnchorSet<Held> anchors, Set<Layers.Kind> kinds) {}

    /** One that stands for a whole line lasts as long as the line, however much of its text is changed. */
    private record Held(Annotation annotation, boolean ofLine) {}

    AnchoredLayer(Editor editor, Scope scope, String name) {
        this.editor = editor;
        this.scope = scope;
        this.name = name;
    }

    void onClose(Runnable action) {
        registration = scope.add(() -> {
            closed = true;
            List.copyOf(byBuffer.keySet()).forEach(this::drop);
            action.run();
        });
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void set(Buffer buffer, List<Annotation> annotations) {
        List<Buffer> listed = editor.get(Buffers.class).list();
        for (Buffer known : List.copyOf(byBuffer.keySet())) {
            if (known.equals(buffer) || (known.id() != 0 && !listed.contains(known))) {
                drop(known);
            }
        }
        if (annotations.isEmpty() || closed) {
            return;
        }
        Text text = buffer.text();
        Placed placed = new Placed(buffer.anchors(scope), EnumSet.noneOf(Layers.Kind.class));
        byBuffer.put(buffer, placed);
        Layers.Kind[] kinds = Layers.Kind.values();
        for (Annotation annotation : annotations) {
            long from = Math.max(0, Math.min(annotation.span().from(), text.length() - 1));
            Span span = new Span(
                    from, annotation.span().isEmpty() ? from : annotation.span().to());
            if (span.isEmpty() && annotation.inline() == null && !text.isEmpty() && text.byteAt(from - 1) == '\n') {
                placed.anchors().addLines(new Span(from, from + 1), new Held(annotation, true));
            } else {
                Gravity end = span.isEmpty() ? Gravity.RIGHT : Gravity.LEFT;
                placed.anchors().add(span, Gravity.RIGHT, end, new Held(annotation, false));
            }
            for (Layers.Kind kind : kinds) {
                if (kind.isIn(annotation)) {
                    placed.kinds().add(kind);
                }
            }
        }
    }

    @Override
    public List<Annotation> get(Buffer buffer) {
        List<Annotation> found = new ArrayList<>();
        collect(buffer, new Span(0, buffer.text().length()), found);
        return found;
    }

    @Override
    public void close() {
        registration.close();
    }

    Set<Layers.Kind> kindsIn(Buffer buffer) {
        Placed placed = byBuffer.get(buffer);
        return placed == null || placed.anchors().size() == 0 ? Set.of() : placed.kinds();
    }

    void collect(Buffer buffer, Span within, List<Annotation> found) {
        Placed placed = byBuffer.get(buffer);
        if (placed == null) {
            return;
        }
        for (Anchor<Held> anchor : placed.anchors().touching(within)) {
            Span span = anchor.span().orElseThrow();
            if (!anchor.value().ofLine()) {
                found.add(anchor.value().annotation().at(span));
            } else if (span.from() >= within.from()) {
                found.add(anchor.value().annotation().at(new Span(span.from(), span.from())));
            }
        }
    }

    private void drop(Buffer buffer) {
        requireNonNull(byBuffer.remove(buffer)).anchors().close();
    }
}
