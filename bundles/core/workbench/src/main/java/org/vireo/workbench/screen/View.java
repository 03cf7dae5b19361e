package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.workbench.annotations.Layers;
import org.vireo.workbench.windows.Continuation;

/**
 * All that a frame needs of a window's layout, gathered in one call to it.
 *
 * @param shift how many columns of each row are off the left side
 * @param cursorRow the index of the cursor's row; negative if that is not on view
 */
record View(List<Shown> rows, boolean rendered, boolean bytes, long shift, int cursorRow, int cursorColumn) {
    /**
     * One row.
     *
     * @param row with the cells that annotations add
     * @param padding the indexes of the cells that stand for nothing
     * @param source from the first to the last offset that it shows
     */
    record Shown(Row row, BitSet padding, Span source, List<Cell> sign, List<Cell> indent) {}

    static View of(Window window, boolean typing, Layers layers) {
        boolean annotated = layers.hasAny(window.buffer());
        Viewport viewport = window.viewport();
        return viewport.withLayout((layout, text) -> {
            viewport.reveal();
            long cursor = window.cursor();
            long place = viewport.rowAt(cursor).start();
            List<Shown> rows = new ArrayList<>();
            int cursorRow = -1;
            int column = 0;
            int width = window.area().width() - viewport.gutter();
            for (Row row : viewport.rows()) {
                List<Cell> indent = layout.isRendered() ? List.of() : Continuation.before(window, row, width);
                Shown shown = measure(layout, text, row, indent);
                Annotations.Additions additions =
                        annotated ? layers.addedTo(window.buffer(), layout, row, width) : null;
                if (row.kind() == Row.Kind.FOLD && cursor >= row.start() && cursor < row.next()) {
                    cursorRow = rows.size();
                } else if (row.kind() == Row.Kind.TEXT && row.start() == place) {
                    cursorRow = rows.size();
                    column = layout.cursorColumn(text, row, cursor);
                    // As in vi, the cursor sits at the end of a tab, except while typing.
                    if (window.virtualColumns().isPresent()) {
                        column += (int) window.virtualColumns().getAsLong();
                    } else if (text.byteAt(cursor) == '\t'
                            && !typing
                            && !layout.isRendered()
                            && !window.settings().get(OptionKeys.LIST)) {
                        column += Math.max(0, widthOf(row, cursor) - 1);
                    }
                    column += Labels.width(indent)
                            + (additions == null ? 0 : addedBefore(additions, column, cursor, typing));
                }
                rows.add(additions == null ? shown : annotate(shown, additions));
            }
            return new View(
                    rows,
                    layout.isRendered(),
                    layout.showsBytes(),
                    layout.isRendered() ? viewport.leftColumn() : 0,
                    cursorRow,
                    column);
        });
    }

    private static Shown annotate(Shown plain, Annotations.Additions additions) {
        BitSet padding = new BitSet();
        for (int index = 0, own = 0; index < additions.cells().size(); index++) {
            padding.set(index, additions.added().get(index) || plain.padding().get(own++));
        }
        Row row = plain.row();
        return new Shown(
                new Row(row.start(), row.next(), row.endsLine(), additions.cells(), row.kind()),
                padding,
                plain.source(),
                additions.sign(),
                plain.indent());
    }

    /** The added columns before the cursor. What is typed goes before inline text, so there the cursor is too. */
    private static int addedBefore(Annotations.Additions additions, int column, long cursor, boolean typing) {
        int own = 0;
        int added = 0;
        int pending = 0;
        for (int index = 0; index < additions.cells().size() && own <= column; index++) {
            Cell cell = additions.cells().get(index);
            if (!additions.added().get(index)) {
                own += cell.width();
                added += pending;
                pending = 0;
            } else if (!typing || cell.offset() != cursor) {
                pending += cell.width();
            }
        }
        return added;
    }

    private static Shown measure(Layout layout, Text text, Row row, List<Cell> indent) {
        BitSet padding = new BitSet();
        if (!layout.isRendered() || row.kind() == Row.Kind.FILLER) {
            return new Shown(
                    row,
                    padding,
                    layout.isRendered() ? new Span(0, 0) : new Span(row.start(), row.next()),
                    List.of(),
                    indent);
        }
        long from = Long.MAX_VALUE;
        long to = 0;
        for (int index = 0; index < row.cells().size(); index++) {
            Cell cell = row.cells().get(index);
            if (layout.isPadding(text, cell)) {
                padding.set(index);
            } else {
                from = Math.min(from, cell.offset());
                to = Math.max(to, Math.min(cell.offset() + 1, text.length()));
            }
        }
        return new Shown(row, padding, new Span(Math.min(from, to), to), List.of(), indent);
    }

    private static int widthOf(Row row, long offset) {
        int width = 0;
        for (Cell cell : row.cells()) {
            width += cell.offset() == offset ? cell.width() : 0;
        }
        return width;
    }
}
