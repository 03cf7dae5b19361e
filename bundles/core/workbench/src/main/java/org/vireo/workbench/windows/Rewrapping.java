package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Row;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.workbench.annotations.RowAnnotations;

/**
 * Breaks a wrapped line into rows afresh: between words, and with room for inline annotations and for what starts each
 * later row. The rows hold only the line's own cells, so nothing that moves the cursor need know of the rest.
 */
final class Rewrapping {
    /** All of a line is laid out to show any of it, so a longer one keeps the rows that its layout gives it. */
    static final int LONGEST_LINE = 1 << 15;

    private final Window window;
    private final RowAnnotations annotations;
    private final Text text;

    /** The characters after which a row may end; null for any. */
    private final @Nullable String breakAfter;

    private Span line = new Span(0, 0);
    private List<Row> rows = List.of();

    Rewrapping(Window window, RowAnnotations annotations) {
        this.window = window;
        this.annotations = annotations;
        text = window.buffer().text();
        breakAfter = window.settings().flag("linebreak") ? window.settings().string("breakat") : null;
    }

    /** Whether a window's options ask for it. */
    static boolean isWanted(Settings settings) {
        return settings.flag("linebreak") || Continuation.isWanted(settings);
    }

    /** The row that holds an offset; null if the layout's own will do. */
    @Nullable
    Row rowHolding(long offset) {
        if (!line.contains(offset)) {
            line = new Span(text.lineStart(offset), Lines.next(text, offset));
            rows = line.isEmpty() || line.to() - line.from() > LONGEST_LINE ? List.of() : rowsOfLine();
        }
        for (Row row : rows) {
            if (offset < row.next()) {
                return row;
            }
        }
        return null;
    }

    private List<Row> rowsOfLine() {
        Map<Long, Integer> inline = annotations.inlineWidths(line);
        Row row = annotations.layout().row(text, line.from());
        if (inline.isEmpty() && row.endsLine()) {
            return List.of(row);
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        while (row.next() < line.to()) {
            row = annotations.layout().row(text, row.next());
            cells.addAll(row.cells());
        }
        return broken(cells, inline);
    }

    /** The cells of one offset stay together. */
    private List<Row> broken(List<Cell> cells, Map<Long, Integer> inline) {
        int indent = Labels.width(Continuation.cells(window, line.from(), annotations.width()));
        long indentEnd = Lines.indentEnd(text, line.from());
        List<Row> broken = new ArrayList<>();
        long start = line.from();
        for (int first = 0, word = 0, column = 0, at = 0; at < cells.size(); ) {
            long offset = cells.get(at).offset();
            word = offset > indentEnd && startsWord(offset) ? at : word;
            int end = at;
            int wanted = inline.getOrDefault(offset, 0);
            while (end < cells.size() && cells.get(end).offset() == offset) {
                wanted += cells.get(end++).width();
            }
            int cut = word > first ? word : at;
            long next = cells.get(cut).offset();
            if (column + wanted > annotations.width() && next > start && next < line.to()) {
                broken.add(new Row(start, next, false, cells.subList(first, cut)));
                start = next;
                first = cut;
                at = cut;
                column = indent;
            } else {
                column += wanted;
                at = end;
            }
            if (at == cells.size()) {
                broken.add(new Row(start, line.to(), true, cells.subList(first, at)));
            }
        }
        return broken;
    }

    private boolean startsWord(long offset) {
        return breakAfter != null
                && breakAfter.indexOf(text.byteAt(offset - 1)) >= 0
                && breakAfter.indexOf(text.byteAt(offset)) < 0
                && text.byteAt(offset) != '\n';
    }
}
