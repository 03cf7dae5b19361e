package org.vireo.api.ui;

import java.util.Arrays;
import org.vireo.api.text.Glyphs;

/** A screenful of cells, and the cursor. It is not changed once it is handed to an interface. */
public final class Grid {
    private final int columns;
    private final int rows;
    private final String[] glyphs;
    private final Style[] styles;
    private int cursorColumn;
    private int cursorRow;

    public Grid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        glyphs = new String[columns * rows];
        styles = new Style[columns * rows];
        Arrays.fill(glyphs, " ");
        Arrays.fill(styles, Style.PLAIN);
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** What a cell shows; empty for the right half of a wide character. */
    public String glyph(int column, int row) {
        return glyphs[row * columns + column];
    }

    public Style style(int column, int row) {
        return styles[row * columns + column];
    }

    /** Sets a cell, if it fits. A glyph that a terminal would obey is replaced, whoever made it. */
    public void put(int column, int row, String glyph, int width, Style style) {
        if (column < 0 || column + width > columns || row < 0 || row >= rows) {
            return;
        }
        int at = row * columns + column;
        if (glyphs[at].isEmpty()) {
            glyphs[at - 1] = " ";
        }
        if (column + width < columns && glyphs[at + width].isEmpty()) {
            glyphs[at + width] = " ";
        }
        Arrays.fill(styles, at, at + width, style);
        Arrays.fill(glyphs, at, at + width, "");
        glyphs[at] = isSafe(glyph) ? glyph : "?";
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
        return String.join("", Arrays.asList(glyphs).subList(row * columns, (row + 1) * columns))
                .stripTrailing();
    }

    private static boolean isSafe(String glyph) {
        for (int at = 0; at < glyph.length(); at += Character.charCount(glyph.codePointAt(at))) {
            if (Glyphs.isEscaped(glyph.codePointAt(at))) {
                return false;
            }
        }
        return !glyph.isEmpty();
    }
}
