package org.vireo.workbench.annotations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Annotation;
import org.vireo.api.window.Annotations;

/** Works out which annotations belong to each row of a layout, and makes their cells. */
public record RowAnnotations(Layers layers, Buffer buffer, Layout layout, int width) {
    /** How far from a rendered row's own text an annotation on hidden markup is looked for. */
    private static final int HIDDEN_REACH = 256;

    private static final int MOST_ROWS_BELOW = 1000;

    public Annotations.Additions addedTo(Row row) {
        BitSet added = new BitSet();
        if (row.kind() != Row.Kind.TEXT) {
            return new Annotations.Additions(List.of(), row.cells(), added, List.of());
        }
        Text text = buffer.text();
        boolean first = layout.isRendered() || text.byteAt(row.start() - 1) == '\n';
        boolean last = layout.isRendered() || row.endsLine();
        List<Annotation> ofLine = first || last ? ofLine(row) : List.of();
        List<Cell> cells = withInline(row, first && last ? ofLine : startingIn(sourceOf(row)), added);
        List<Cell> sign = List.of();
        for (Annotation annotation : ofLine) {
            if (first && annotation.sign() != null) {
                sign = cells(annotation.sign(), 0, Annotations.SIGN_COLUMNS);
            }
            if (last && annotation.after() != null && cells.size() < row.cells().size() + width) {
                int start = cells.size();
                long end = layout.isRendered() ? annotation.span().from() : Math.max(row.start(), row.next() - 1);
                cells.add(Cell.of(' ', "normal", end));
                cells.addAll(cells(annotation.after(), end, width));
                added.set(start, cells.size());
            }
        }
        List<List<Cell>> below = new ArrayList<>();
        for (Screen.Caption caption : last ? captionsBelow(ofLine) : List.<Screen.Caption>of()) {
            below.add(cells(caption, 0, width));
        }
        return new Annotations.Additions(sign, cells, added, below);
    }

    /** The rows that stand between a place and the row before it. */
    public List<Screen.Caption> above(long place) {
        Text text = buffer.text();
        if (layout.isRendered()) {
            return place == 0 ? List.of() : captionsBelow(ofLine(layout.row(text, layout.rowStart(text, place - 1))));
        }
        return place == 0 || text.byteAt(place - 1) != '\n'
                ? List.of()
                : captionsBelow(startingIn(new Span(text.lineStart(place - 1), place)));
    }

    /** The columns of inline text before each offset of a span that has any. */
    public NavigableMap<Long, Integer> inlineWidths(Span span) {
        NavigableMap<Long, Integer> widths = new TreeMap<>();
        inlineCells(startingIn(span)).forEach((offset, cells) -> widths.put(offset, Labels.width(cells)));
        return widths;
    }

    public List<Cell> cells(Screen.Caption caption, long offset, int columns) {
        return Labels.cells(caption.text(), caption.face(), offset, columns);
    }

    /** Those that start in a row's line or, on a rendered page, in what the row stands for. */
    private List<Annotation> ofLine(Row row) {
        Text text = buffer.text();
        if (!layout.isRendered()) {
            return startingIn(new Span(text.lineStart(row.start()), text.lineEnd(row.start()) + 1));
        }
        Span source = sourceOf(row);
        List<Annotation> near = startingIn(new Span(source.from() - HIDDEN_REACH, source.to() + HIDDEN_REACH));
        near.removeIf(annotation ->
                layout.rowStart(text, layout.placeOf(text, annotation.span().from())) != row.start());
        return near;
    }

    private Span sourceOf(Row row) {
        if (!layout.isRendered()) {
            return new Span(row.start(), row.next());
        }
        long from = layout.offsetOf(buffer.text(), row.start());
        long last = from;
        for (Cell cell : row.cells()) {
            if (!layout.isPadding(buffer.text(), cell)) {
                from = Math.min(from, cell.offset());
                last = Math.max(last, cell.offset());
            }
        }
        return new Span(from, last + 1);
    }

    private List<Annotation> startingIn(Span span) {
        List<Annotation> found = layers.in(buffer, span);
        found.removeIf(annotation -> !span.contains(annotation.span().from()));
        return found;
    }

    private List<Cell> withInline(Row row, List<Annotation> annotations, BitSet added) {
        NavigableMap<Long, List<Cell>> inline = inlineCells(annotations);
        if (inline.isEmpty()) {
            return new ArrayList<>(row.cells());
        }
        if (!layout.isRendered() && !row.cells().isEmpty()) {
            // The window may be scrolled sideways.
            inline.headMap(row.cells().get(0).offset()).clear();
        }
        List<Cell> cells = new ArrayList<>();
        for (Cell cell : row.cells()) {
            if (!inline.isEmpty() && inline.firstKey() <= cell.offset() && !layout.isPadding(buffer.text(), cell)) {
                move(inline.headMap(cell.offset(), true), cells, added);
            }
            cells.add(cell);
        }
        move(inline, cells, added);
        return cells;
    }

    private static void move(Map<Long, List<Cell>> inline, List<Cell> cells, BitSet added) {
        int start = cells.size();
        inline.values().forEach(cells::addAll);
        inline.clear();
        added.set(start, cells.size());
    }

    /** What stands at one offset is cut so as to fit in a row, with the character there. */
    private NavigableMap<Long, List<Cell>> inlineCells(List<Annotation> annotations) {
        NavigableMap<Long, List<Cell>> inline = new TreeMap<>();
        for (Annotation annotation : annotations) {
            if (annotation.inline() != null) {
                long offset = annotation.span().from();
                List<Cell> cells = inline.computeIfAbsent(offset, unused -> new ArrayList<>());
                cells.addAll(cells(annotation.inline(), offset, Math.max(0, width - 2 - Labels.width(cells))));
            }
        }
        return inline;
    }

    private static List<Screen.Caption> captionsBelow(List<Annotation> annotations) {
        List<Screen.Caption> rows = new ArrayList<>();
        for (Annotation annotation : annotations) {
            List<Screen.Caption> own = annotation.below();
            rows.addAll(own.subList(0, Math.min(own.size(), MOST_ROWS_BELOW - rows.size())));
        }
        return rows;
    }
}
