package org.vireo.workbench.annotations;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Scope;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Span;
import org.vireo.api.window.Annotation;
import org.vireo.api.window.Annotations;

/** An editor's layers of annotations. */
public final class Layers implements Annotations {
    private final Editor editor;
    private final List<AnchoredLayer> layers = new ArrayList<>();

    /** What an annotation can show. A buffer that has none of a kind is not searched for them. */
    public enum Kind {
        FACE,
        SIGN,
        AFTER,
        INLINE,
        BELOW;

        boolean isIn(Annotation annotation) {
            return switch (this) {
                case FACE -> annotation.face() != null;
                case SIGN -> annotation.sign() != null;
                case AFTER -> annotation.after() != null;
                case INLINE -> annotation.inline() != null;
                case BELOW -> !annotation.below().isEmpty();
            };
        }
    }

    public Layers(Editor editor) {
        this.editor = editor;
    }

    public static Layers of(Editor editor) {
        return (Layers) editor.get(Annotations.class);
    }

    @Override
    public Layer layer(Scope scope, String name) {
        AnchoredLayer layer = new AnchoredLayer(editor, scope, name);
        layers.add(layer);
        layer.onClose(() -> layers.remove(layer));
        return layer;
    }

    @Override
    public List<Annotation> in(Buffer buffer, Span span) {
        List<Annotation> found = new ArrayList<>();
        for (AnchoredLayer layer : layers) {
            layer.collect(buffer, span, found);
        }
        return found;
    }

    @Override
    public boolean hasSigns(Buffer buffer) {
        return has(buffer, Kind.SIGN);
    }

    @Override
    public Additions addedTo(Buffer buffer, Layout layout, Row row, int width) {
        return new RowAnnotations(this, buffer, layout, width).addedTo(row);
    }

    public boolean hasAny(Buffer buffer) {
        for (AnchoredLayer layer : layers) {
            if (!layer.kindsIn(buffer).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public boolean has(Buffer buffer, Kind kind) {
        for (AnchoredLayer layer : layers) {
            if (layer.kindsIn(buffer).contains(kind)) {
                return true;
            }
        }
        return false;
    }
}
