package org.vireo.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.typeset.Table.Slot;

/** Sets some rows of a table side by side, with the box lines above each and below the table's last. */
final class BandPainter {
    /** The junction for each sum of the arms up (1), down (2), left (4) and right (8). */
    private static final String JUNCTIONS = " │││─┘┐┤─└┌├─┴┬┼";

    private final Table table;
    private final Block.Band band;
    private final int[] widths;
    /** Where the text of each column starts; the last is where that of one more would. */
    private final int[] starts;
    /** For each row of the band, its first line of text; the last is where that of one more would be. */
    private final int[] tops;

    private final IdentityHashMap<Slot, List<Line>> contents = new IdentityHashMap<>();
    private final List<Line> lines = new ArrayList<>();

    BandPainter(Compositor compositor, Block.Band band, int[] widths) {
        this.band = band;
        this.widths = widths;
        table = band.table;
        starts = new int[widths.length + 1];
        starts[0] = edge(table);
        for (int column = 0; column < widths.length; column++) {
            starts[column + 1] = starts[column] + widths[column] + gutter(table);
        }
        int ruling = table.boxed ? 1 : 0;
        tops = new int[band.endRow - band.firstRow + 1];
        tops[0] = ruling;
        List<Slot> slots = table.slots(band.firstRow, band.endRow);
        slots.sort(Comparator.comparingInt(Slot::endRow));
        int next = 0;
        for (int row = 1; row < tops.length; row++) {
            tops[row] = tops[row - 1] + 2 * ruling;
            for (; next < slots.size() && slots.get(next).endRow() - band.firstRow == row; next++) {
                Slot slot = slots.get(next);
                int width = starts[slot.endColumn()] - starts[slot.column()] - gutter(table);
                List<Line> content = compositor.setAll(slot.blocks(), Math.max(1, width));
                contents.put(slot, content);
                tops[row] = Math.max(tops[row], tops[slot.row() - band.firstRow] + content.size() + ruling);
            }
        }
    }

    /** The columns between two cells. */
    static int gutter(Table table) {
        return table.boxed ? 3 : 2;
    }

    /** The columns before the first cell, and after the last. */
    static int edge(Table table) {
        return table.boxed ? 2 : 0;
    }

    List<Line> paint() {
        Slot[] above = ownersAbove();
        for (int row = band.firstRow; row < band.endRow; row++) {
            Slot[] owners = owners(row, above);
            if (table.boxed) {
                paintRuling(row == 0 ? null : above, owners, owners[0].offset());
            }
            while (lines.size() < tops[row - band.firstRow + 1] - (table.boxed ? 1 : 0)) {
                paintText(owners);
            }
            above = owners;
        }
        if (table.boxed && band.endRow == table.rows().size()) {
            paintRuling(above, null, above[0].offset());
        }
        return lines;
    }

    /** The cell in each column of the row before the band, which may have started further up. */
    private Slot[] ownersAbove() {
        Slot[] owners = new Slot[widths.length];
        for (int row = table.boxed ? table.previousBandStart(band.firstRow) : band.firstRow;
                row < band.firstRow;
                row++) {
            owners = owners(row, owners);
        }
        return owners;
    }

    /** The cell in each column of a row, with an empty one wherever the row has none. */
    private Slot[] owners(int row, Slot[] above) {
        Slot[] owners = new Slot[widths.length];
        for (Slot slot : table.rows().get(row)) {
            Arrays.fill(owners, slot.column(), slot.endColumn(), slot);
        }
        for (int column = 0; column < owners.length; column++) {
            if (above[column] != null && above[column].endRow() > row) {
                owners[column] = above[column];
            } else if (owners[column] == null) {
                int offset = column == 0 ? band.from : owners[column - 1].offset();
                owners[column] = new Slot(List.of(), column, column + 1, row, row + 1, offset);
            }
        }
        return owners;
    }

    private void paintText(Slot[] owners) {
        Line line = new Line(owners[0].offset());
        for (int column = 0; column < owners.length; column = owners[column].endColumn()) {
            if (table.boxed) {
                paintJunction(line, column, '│');
            }
            paintContent(line, owners[column]);
        }
        if (table.boxed) {
            paintJunction(line, owners.length, '│');
        }
        finish(line);
    }

    private void paintRuling(Slot @Nullable [] above, Slot @Nullable [] below, long offset) {
        Line line = new Line(offset);
        boolean fromLeft = false;
        for (int column = 0; column <= widths.length; column++) {
            Slot under = below == null || column == widths.length ? null : below[column];
            boolean pierced = under != null && above != null && above[column].endRow() > under.row();
            boolean toRight = column < widths.length && !pierced;
            int arms = (isEdge(above, column) ? 1 : 0)
                    + (isEdge(below, column) ? 2 : 0)
                    + (fromLeft ? 4 : 0)
                    + (toRight ? 8 : 0);
            if (arms != 0) {
                paintJunction(line, column, JUNCTIONS.charAt(arms));
            }
            if (toRight) {
                line.draw('─', widths[column] + 2, offset);
            } else if (under != null && under.column() == column) {
                paintContent(line, under);
            }
            fromLeft = toRight;
        }
        finish(line);
    }

    private static boolean isEdge(Slot @Nullable [] owners, int column) {
        return owners != null && (column == owners.length || owners[column].column() == column);
    }

    private void paintJunction(Line line, int column, char glyph) {
        line.padTo(starts[column] - edge(table), line.offset);
        line.draw(glyph, 1, line.offset);
    }

    private void paintContent(Line line, Slot slot) {
        List<Line> content = contents.getOrDefault(slot, List.of());
        int index = lines.size() - tops[slot.row() - band.firstRow];
        if (index < content.size()) {
            Line part = content.get(index);
            if (part.width() > 0) {
                line.padTo(starts[slot.column()], part.offset);
                line.addAll(part.cells);
            }
            if (part.restful && !line.restful) {
                line.restful = true;
                line.offset = part.offset;
            }
        }
    }

    /** Lends decoration the offset of the text after it, or else before it, so that a column finds text in this row. */
    private void finish(Line line) {
        List<Cell> cells = line.cells;
        long borrowed = line.offset;
        for (Cell cell : cells) {
            borrowed = Line.isDecoration(cell) ? borrowed : cell.offset();
        }
        for (int i = cells.size() - 1; i >= 0; i--) {
            Cell cell = cells.get(i);
            if (!Line.isDecoration(cell)) {
                borrowed = cell.offset();
                line.restful = false;
            } else if (cell.offset() != borrowed) {
                cells.set(i, new Cell(cell.glyph(), 1, cell.face(), borrowed));
            }
        }
        line.offset = borrowed;
        lines.add(line);
    }
}
