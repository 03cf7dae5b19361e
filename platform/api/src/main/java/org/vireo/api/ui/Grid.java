package org.vireo.api.ui;

import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Glyphs;

/** A screenful of cells, and the cursor. It is not changed once it is handed to an interface. */
public final class Grid {
    private final int columns;
    private final int rows;
    /** Null where nothing has been put. */
    private final @Nullable String[] glyphs;

    private final @Nullable Style[] styles;

    /** For each row, the column from which nothing has been put. */
    private final int[] extents;

    private int cursorColumn;
    private int cursorRow;

    public Grid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        glyphs = new String[columns * rows];
        styles = new Style[columns * rows];
        extents = new int[rows];
    }

    /** A grid with the same cells, to draw over. */
    public Grid copy() {
        Grid copy = new Grid(columns, rows);
        System.arraycopy(glyphs, 0, copy.glyphs, 0, glyphs.length);
        System.arraycopy(styles, 0, copy.styles, 0, styles.length);
        return copy;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** What a cell shows; empty for the right half of a wide character. */
    public String glyph(int column, int row) {
        String glyph = glyphs[row * columns + column];
        return glyph == null ? " " : glyph;
    }

    public Style style(int column, int row) {
        Style style = styles[row * columns + column];
        return style == null ? Style.PLAIN : style;
    }

    /** A column from which a row is all plain blanks. */
    public int extent(int row) {
        return extents[row];
    }

    /** Whether a cell looks just like that in the same column of a row of another grid. */
    @SuppressWarnings(
            "ReferenceEquality") // Only a shortcut: glyphs and styles are shared, and comparing styles is slow.
    public boolean isSameAt(int column, int row, Grid other, int otherRow) {
        int at = row * columns + column;
        int otherAt = otherRow * other.columns + column;
        if (glyphs[at] == other.glyphs[otherAt] && styles[at] == other.styles[otherAt]) {
            return true;
        }
        Style style = style(column, row);
        Style otherStyle = other.style(column, otherRow);
        return glyph(column, row).equals(other.glyph(column, otherRow))
                && (style == otherStyle || style.equals(otherStyle));
    }

    /** The first column in which a row differs from a row of an equally wide grid; the width, if there is none. */
    public int firstDifference(int row, Grid other, int otherRow) {
        int end = Math.max(extents[row], other.extents[otherRow]);
        for (int column = 0; column < end; column++) {
            if (!isSameAt(column, row, other, otherRow)) {
                return column;
            }
        }
        return columns;
    }

    /** Sets a cell, if it fits. A glyph that a terminal would obey is replaced, whoever made it. */
    public void put(int column, int row, String glyph, int width, Style style) {
        if (column < 0 || column + width > columns || row < 0 || row >= rows) {
            return;
        }
        int at = row * columns + column;
        if (column < extents[row]) {
            splitWideNeighbours(column, row, width);
        }
        glyphs[at] = isSafe(glyph) ? glyph : "?";
        styles[at] = style;
        for (int half = at + 1; half < at + width; half++) {
            glyphs[half] = "";
            styles[half] = style;
        }
        extents[row] = Math.max(extents[row], column + width);
    }

    /** Blanks what is left of wide characters that are about to be half covered. */
    private void splitWideNeighbours(int column, int row, int width) {
        if (glyph(column, row).isEmpty()) {
            glyphs[row * columns + column - 1] = " ";
        }
        if (column + width < columns && glyph(column + width, row).isEmpty()) {
            glyphs[row * columns + column + width] = " ";
        }
    }

    public int cursorColumn() {
        return cursorColumn;
    }

    public int cursorRow() {
        return cursorRow;
    }

    public void placeCursor(int column, int row) {
        cursorColumn = Math.max(0, Math.min(column, columns - 1));
        cursorRow = Math.max(0, Math.min(row, rows - 1));
    }

    /** A row as a string, without trailing blanks. */
    public String line(int row) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < extents[row]; column++) {
            line.append(glyph(column, row));
        }
        return line.toString().stripTrailing();
    }

    private static boolean isSafe(String glyph) {
        if (glyph.length() == 1) {
            return !Glyphs.isEscaped(glyph.charAt(0));
        }
        for (int at = 0; at < glyph.length(); at += Character.charCount(glyph.codePointAt(at))) {
            if (Glyphs.isEscaped(glyph.codePointAt(at))) {
                return false;
            }
        }
        return !glyph.isEmpty();
    }
}
