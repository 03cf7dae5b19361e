package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Annotation;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** The faces that decorators and annotations want over the rows of one frame of a window. */
final class Tints {
    /** Decorators are not asked about so much text that is out of sight, such as the rest of a very long line. */
    private static final int LONGEST_GAP = 1 << 10;

    private final Text text;
    private final List<Decorator.Tint> tints = new ArrayList<>();

    private final Decorations decorations;
    private final Annotations annotations;

    Tints(Decorations decorations, Annotations annotations, Window window, List<View.Shown> rows) {
        this.decorations = decorations;
        this.annotations = annotations;
        text = window.buffer().text();
        Span stretch = null;
        for (View.Shown shown : rows) {
            Span next = onView(shown);
            if (next.isEmpty()) {
                continue;
            }
            if (stretch != null
                    && next.from() - stretch.to() < LONGEST_GAP
                    && stretch.from() - next.to() < LONGEST_GAP) {
                stretch = new Span(Math.min(stretch.from(), next.from()), Math.max(stretch.to(), next.to()));
            } else {
                gather(window, stretch);
                stretch = next;
            }
        }
        gather(window, stretch);
    }

    private void gather(Window window, @Nullable Span stretch) {
        if (stretch == null) {
            return;
        }
        tints.addAll(decorations.tints(window, stretch));
        for (Annotation annotation : annotations.in(window.buffer(), stretch)) {
            Span span = annotation.span();
            if (annotation.face() != null) {
                tints.add(new Decorator.Tint(
                        span.isEmpty() ? new Span(span.from(), span.from() + 1) : span, annotation.face(), false));
            }
        }
    }

    void addAll(List<Decorator.Tint> more) {
        tints.addAll(more);
    }

    /** Those that touch a row, from the lowest up. */
    List<Decorator.Tint> of(View.Shown shown) {
        List<Decorator.Tint> touching = new ArrayList<>();
        for (Decorator.Tint tint : tints) {
            if (shown.row().kind() == Row.Kind.TEXT
                    && tint.span().from() < shown.source().to()
                    && tint.span().to() >= shown.source().from()) {
                touching.add(tint);
            }
        }
        return touching;
    }

    /** Whether a tint goes on from the end of a row, whose last character or newline is at an offset. */
    boolean reachesEdge(Decorator.Tint tint, long last) {
        Span span = tint.span();
        boolean endsAtNewline =
                span.to() == last && text.byteAt(last) == '\n' && (span.isEmpty() || !Lines.isEmpty(text, last));
        return tint.toEdge() && (span.contains(last) || endsAtNewline);
    }

    private static Span onView(View.Shown shown) {
        Span source = shown.source();
        List<Cell> cells = shown.row().cells();
        if (shown.row().kind() != Row.Kind.TEXT) {
            return new Span(0, 0);
        }
        if (source.to() - source.from() <= LONGEST_GAP) {
            return source;
        }
        LongSummaryStatistics offsets = cells.stream().mapToLong(Cell::offset).summaryStatistics();
        return cells.isEmpty()
                ? new Span(source.to() - 1, source.to())
                : new Span(offsets.getMin(), offsets.getMax() + 1);
    }
}
