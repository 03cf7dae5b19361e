package org.vireo.typeset;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Shares a width among a table's columns: each gets its longest word, and the rest goes where rows would wrap. */
final class ColumnWidths {
    /** A table that cannot give its columns this much is set one cell below another. */
    private static final int NARROWEST = 3;
    /** A column that may stick out of the page is still no wider than this. */
    private static final int WIDEST = 1000;

    private final int[] least;
    private final int[] most;
    private final long[] bulk;
    private final int frame;

    ColumnWidths(Table table, Compositor compositor) {
        int gutter = BandPainter.gutter(table);
        least = new int[table.columns()];
        most = new int[table.columns()];
        bulk = new long[table.columns()];
        frame = gutter * (table.columns() - 1) + 2 * BandPainter.edge(table);
        List<Table.Slot> slots = table.slots(0, table.rows().size());
        slots.sort(Comparator.comparingInt(slot -> slot.endColumn() - slot.column()));
        for (Table.Slot slot : slots) {
            int gutters = gutter * (slot.endColumn() - slot.column() - 1);
            Extent extent = compositor.measure(slot.blocks()).plus(-gutters);
            for (int column = slot.column(); column < slot.endColumn(); column++) {
                bulk[column] += extent.bulk() / (slot.endColumn() - slot.column());
            }
            widen(least, slot, Math.min(extent.least(), WIDEST));
            widen(most, slot, extent.most());
        }
        Arrays.setAll(most, column -> Math.max(least[column], most[column]));
    }

    Extent extent() {
        return new Extent(sum(least), sum(most), Arrays.stream(bulk).sum()).plus(frame);
    }

    /** The width of each column; empty if the table is confined to less than it can be set in. */
    Optional<int[]> share(int width, boolean confined) {
        int room = width - frame;
        if (sum(most) <= room) {
            return Optional.of(most);
        }
        if (sum(least) > room) {
            return confined ? cutWidest(room) : Optional.of(least);
        }
        // The rows that a column needs fall with its width, so a table is about shortest if widths go by square roots.
        int[] widths = least.clone();
        for (int spare = room - sum(least); spare > 0; spare--) {
            int neediest = 0;
            for (int column = 1; column < widths.length; column++) {
                neediest = need(widths, column) > need(widths, neediest) ? column : neediest;
            }
            widths[neediest]++;
        }
        return Optional.of(widths);
    }

    private double need(int[] widths, int column) {
        return widths[column] >= most[column] ? 0 : Math.sqrt(bulk[column] + 1.0) / (widths[column] + 1);
    }

    private Optional<int[]> cutWidest(int room) {
        for (int limit = Math.min(room, WIDEST); limit >= NARROWEST; limit--) {
            int[] widths = new int[least.length];
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.min(least[column], limit);
            }
            if (sum(widths) <= room) {
                return Optional.of(widths);
            }
        }
        return Optional.empty();
    }

    /** Makes the columns of a cell wide enough together, adding most to those that could use most. */
    private void widen(int[] widths, Table.Slot slot, int wanted) {
        long missing = wanted;
        long shares = 0;
        for (int column = slot.column(); column < slot.endColumn(); column++) {
            missing -= widths[column];
            shares += most[column] + 1;
        }
        for (int column = slot.column(); column < slot.endColumn() && missing > 0; column++) {
            long share = most[column] + 1L;
            int part = (int) (missing * share / shares);
            widths[column] += part;
            missing -= part;
            shares -= share;
        }
    }

    private static int sum(int[] widths) {
        return Arrays.stream(widths).sum();
    }
}
