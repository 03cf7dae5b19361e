package org.vireo.api.text;

import java.util.List;
import java.util.stream.Collectors;

/** Columns set apart by a list of widths, the last of which repeats. Columns count from 0. */
public record TabStops(List<Integer> widths) {
    public TabStops {
        widths = List.copyOf(widths);
    }

    public static TabStops every(int width) {
        return new TabStops(List.of(width));
    }

    /** The first stop to the right of a column. */
    public long after(long column) {
        long stop = 0;
        for (int i = 0; i < widths.size() - 1; i++) {
            stop += widths.get(i);
            if (stop > column) {
                return stop;
            }
        }
        return column + repeated() - (column - stop) % repeated();
    }

    /** The last stop to the left of a column; 0 if there is none. */
    public long before(long column) {
        long stop = 0;
        for (int i = 0; i < widths.size() - 1; i++) {
            if (stop + widths.get(i) >= column) {
                return stop;
            }
            stop += widths.get(i);
        }
        return column <= stop ? stop : column - 1 - (column - 1 - stop) % repeated();
    }

    /** Blanks that fill the columns from one to another: spaces alone, or as many tabs as fit and then spaces. */
    public String fill(long fromColumn, long toColumn, boolean withTabs) {
        StringBuilder blanks = new StringBuilder();
        long column = fromColumn;
        for (; withTabs && after(column) <= toColumn; column = after(column)) {
            blanks.append('\t');
        }
        return blanks + " ".repeat((int) Math.max(0, toColumn - column));
    }

    /** The width that repeats. */
    public int repeated() {
        return widths.get(widths.size() - 1);
    }

    @Override
    public String toString() {
        return widths.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
