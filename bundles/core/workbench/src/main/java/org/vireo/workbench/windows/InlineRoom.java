package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.workbench.annotations.RowAnnotations;

/**
 * Breaks a wrapped line into rows afresh, so that its inline annotations fit. The rows hold only the line's own cells,
 * so nothing that moves the cursor need know of them.
 */
final class InlineRoom {
    /** All of a line is laid out to show any of it. In a longer one, inline text pushes cells off the edge. */
    private static final int LONGEST_LINE = 1 << 14;

    private final RowAnnotations annotations;
    private final Text text;
    private Span line = new Span(0, 0);
    private List<Row> rows = List.of();

    InlineRoom(RowAnnotations annotations) {
        this.annotations = annotations;
        text = annotations.buffer().text();
    }

    /** The row that holds an offset; null if the layout's own will do. */
    @Nullable
    Row rowHolding(long offset) {
        if (!line.contains(offset)) {
            line = new Span(text.lineStart(offset), Lines.next(text, offset));
            Map<Long, Integer> widths =
                    line.to() - line.from() > LONGEST_LINE ? Map.of() : annotations.inlineWidths(line);
            rows = widths.isEmpty() ? List.of() : broken(cellsOfLine(), widths);
        }
        for (Row row : rows) {
            if (offset < row.next()) {
                return row;
            }
        }
        return null;
    }

    private List<Cell> cellsOfLine() {
        List<Cell> cells = new ArrayList<>();
        for (long start = line.from(); start < line.to(); ) {
            Row row = annotations.layout().row(text, start);
            cells.addAll(row.cells());
            start = row.next();
        }
        return cells;
    }

    /** The cells of one offset stay together. */
    private List<Row> broken(List<Cell> cells, Map<Long, Integer> widths) {
        List<Row> broken = new ArrayList<>();
        long start = line.from();
        int first = 0;
        int column = 0;
        for (int at = 0, end = 0; at < cells.size(); at = end) {
            long offset = cells.get(at).offset();
            int wanted = widths.getOrDefault(offset, 0);
            while (end < cells.size() && cells.get(end).offset() == offset) {
                wanted += cells.get(end++).width();
            }
            if (column + wanted > annotations.width() && offset > start && offset < line.to()) {
                broken.add(new Row(start, offset, false, cells.subList(first, at)));
                start = offset;
                first = at;
                column = 0;
            }
            column += wanted;
        }
        broken.add(new Row(start, line.to(), true, cells.subList(first, cells.size())));
        return broken;
    }
}
