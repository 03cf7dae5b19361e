package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** The faces that decorators want over the rows of one frame of a window. */
final class Tints {
    /** Decorators are not asked about so much text that is out of sight, such as the rest of a very long line. */
    private static final int LONGEST_GAP = 1 << 10;

    private final Text text;
    private final List<Decorator.Tint> tints = new ArrayList<>();

    Tints(Decorations decorations, Window window, List<View.Shown> rows) {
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
                tints.addAll(stretch == null ? List.of() : decorations.tints(window, stretch));
                stretch = next;
            }
        }
        tints.addAll(stretch == null ? List.of() : decorations.tints(window, stretch));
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
