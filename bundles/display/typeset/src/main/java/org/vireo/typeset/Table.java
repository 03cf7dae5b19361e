package org.vireo.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The cells of a table, each put in its place on a grid. */
final class Table {
    /** A row with more columns than this goes on in another row. */
    private static final int MOST_COLUMNS = 128;

    private static final int MOST_ROWS_SPANNED = 1000;

    final boolean boxed;
    /** For each row, the cells that start in it. */
    private final List<List<Slot>> rows = new ArrayList<>();
    /** For each column, the first row that no cell from above reaches. */
    private int[] freeFrom = new int[0];

    private final BitSet bandStarts = new BitSet();
    private int nextColumn;
    private boolean rowOpen;
    private int columns;

    /** A cell, with the columns and rows that it takes. The ends are not included. */
    record Slot(List<Block> blocks, int column, int endColumn, int row, int endRow, int offset) {}

    Table(boolean boxed) {
        this.boxed = boxed;
    }

    int columns() {
        return columns;
    }

    List<List<Slot>> rows() {
        return rows;
    }

    boolean hasOpenCell() {
        return rowOpen;
    }

    void beginRow() {
        rowOpen = false;
    }

    void add(List<Block> blocks, int columnSpan, int rowSpan, int offset) {
        while (!rowOpen || !findFreeColumn()) {
            rows.add(new ArrayList<>());
            nextColumn = 0;
            rowOpen = true;
        }
        int row = rows.size() - 1;
        int end = nextColumn + 1;
        while (end - nextColumn < columnSpan && end < MOST_COLUMNS && isFree(end)) {
            end++;
        }
        int endRow = row + Math.max(1, Math.min(rowSpan, MOST_ROWS_SPANNED));
        if (endRow > row + 1) {
            freeFrom = Arrays.copyOf(freeFrom, Math.max(end, freeFrom.length));
            Arrays.fill(freeFrom, nextColumn, end, endRow);
        }
        rows.get(row).add(new Slot(blocks, nextColumn, end, row, endRow, offset));
        nextColumn = end;
    }

    /** Cuts spans down to the columns and rows in which cells start, and adds the bands that show anything. */
    void finishInto(Flow flow) {
        BitSet used = new BitSet();
        rows.forEach(row -> row.forEach(slot -> used.set(slot.column())));
        int[] kept = new int[MOST_COLUMNS + 1];
        for (int column = 0; column < MOST_COLUMNS; column++) {
            kept[column + 1] = kept[column] + (used.get(column) ? 1 : 0);
        }
        columns = used.cardinality();
        int start = 0;
        int reach = 0;
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row)
                    .replaceAll(slot -> new Slot(
                            slot.blocks(),
                            kept[slot.column()],
                            kept[slot.endColumn()],
                            slot.row(),
                            Math.min(slot.endRow(), rows.size()),
                            slot.offset()));
            for (Slot slot : rows.get(row)) {
                reach = Math.max(reach, slot.endRow());
            }
            if (reach == row + 1) {
                bandStarts.set(start);
                addBand(flow, start, reach);
                start = reach;
            }
        }
    }

    /** The first row of the band before the one that starts in a row; 0 if there is none. */
    int previousBandStart(int row) {
        return Math.max(0, bandStarts.previousSetBit(row - 1));
    }

    /** The cells that start in some rows, in source order. */
    List<Slot> slots(int firstRow, int endRow) {
        List<Slot> slots = new ArrayList<>();
        rows.subList(firstRow, endRow).forEach(slots::addAll);
        return slots;
    }

    private void addBand(Flow flow, int firstRow, int endRow) {
        List<Slot> slots = slots(firstRow, endRow);
        if (boxed || slots.stream().anyMatch(slot -> !slot.blocks().isEmpty())) {
            Block.Band band = new Block.Band(flow.takeGap(), flow.left(), this, firstRow, endRow);
            for (Slot slot : slots) {
                band.cover(slot.offset(), slot.offset() + 1);
                slot.blocks().forEach(block -> band.cover(block.from, block.to));
            }
            flow.blocks().add(band);
        }
    }

    private boolean findFreeColumn() {
        while (!isFree(nextColumn)) {
            nextColumn++;
        }
        return nextColumn < MOST_COLUMNS;
    }

    private boolean isFree(int column) {
        return column >= freeFrom.length || freeFrom[column] < rows.size();
    }
}
