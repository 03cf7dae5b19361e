package org.vireo.api.ui;

import java.util.Arrays;
import org.vireo.api.text.Glyphs;

/** A screenful of cells, and the cursor. It is not changed once it is handed to an interface. */
public final class Grid {
    /** Most rows are short, and a grid is made for every key, so a row gets room for the rest only when it needs it. */
    private static final int SHORT_ROW = 32;

    private final int columns;
    private final Line[] lines;
    private int cursorColumn;
    private int cursorRow;
    private Cursor cursor = Cursor.USUAL;

    /** How the cursor looks. */
    public record Cursor(Shape shape, boolean blinks) {
        public static final Cursor USUAL = new Cursor(Shape.USUAL, false);

        /** Its outline. */
        public enum Shape {
            /** Whatever the interface has of itself. */
            USUAL,
            BLOCK,
            UNDERLINE,
            BAR
        }
    }

    /** A row's cells. From its extent on, they are plain blanks. */
    private static final class Line {
        String[] glyphs = new String[SHORT_ROW];
        Style[] styles = new Style[SHORT_ROW];
        int extent;

        String glyph(int column) {
            return column < extent ? glyphs[column] : " ";
        }

        Style style(int column) {
            return column < extent ? styles[column] : Style.PLAIN;
        }

        @SuppressWarnings("ReferenceEquality") // Only a shortcut: glyphs and styles are shared.
        boolean isSameAt(int column, Line other) {
            String glyph = glyph(column);
            String otherGlyph = other.glyph(column);
            Style style = style(column);
            Style otherStyle = other.style(column);
            return (glyph == otherGlyph || glyph.equals(otherGlyph))
                    && (style == otherStyle || style.equals(otherStyle));
        }
    }

    public Grid(int columns, int rows) {
        this.columns = columns;
        lines = new Line[rows];
        for (int row = 0; row < rows; row++) {
            lines[row] = new Line();
        }
    }

    /** A grid with the same cells, to draw over. */
    public Grid copy() {
        Grid copy = new Grid(columns, lines.length);
        for (int row = 0; row < lines.length; row++) {
            copy.lines[row].glyphs = lines[row].glyphs.clone();
            copy.lines[row].styles = lines[row].styles.clone();
            copy.lines[row].extent = lines[row].extent;
        }
        return copy;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return lines.length;
    }

    /** What a cell shows; empty for the right half of a wide character. */
    public String glyph(int column, int row) {
        return lines[row].glyph(column);
    }

    public Style style(int column, int row) {
        return lines[row].style(column);
    }

    /** A column from which a row is all plain blanks. */
    public int extent(int row) {
        return lines[row].extent;
    }

    /** Whether a cell looks just like that in the same column of a row of another grid. */
    public boolean isSameAt(int column, int row, Grid other, int otherRow) {
        return lines[row].isSameAt(column, other.lines[otherRow]);
    }

    /** The first column in which a row differs from a row of an equally wide grid; the width, if there is none. */
    public int firstDifference(int row, Grid other, int otherRow) {
        Line line = lines[row];
        Line otherLine = other.lines[otherRow];
        int end = Math.max(line.extent, otherLine.extent);
        for (int column = 0; column < end; column++) {
            if (!line.isSameAt(column, otherLine)) {
                return column;
            }
        }
        return columns;
    }

    /** Sets a cell, if it fits. A glyph that a terminal would obey is replaced, whoever made it. */
    public void put(int column, int row, String glyph, int width, Style style) {
        int end = column + width;
        if (column < 0 || end > columns || row < 0 || row >= lines.length) {
            return;
        }
        Line line = lines[row];
        if (column != line.extent || end > line.glyphs.length) {
            makeRoom(line, column, end);
        }
        line.glyphs[column] = isSafe(glyph) ? glyph : "?";
        line.styles[column] = style;
        for (int half = column + 1; half < end; half++) {
            line.glyphs[half] = "";
            line.styles[half] = style;
        }
        line.extent = Math.max(line.extent, end);
    }

    public int cursorColumn() {
        return cursorColumn;
    }

    public int cursorRow() {
        return cursorRow;
    }

    public Cursor cursor() {
        return cursor;
    }

    public void shapeCursor(Cursor look) {
        cursor = look;
    }

    public void placeCursor(int column, int row) {
        cursorColumn = Math.max(0, Math.min(column, columns - 1));
        cursorRow = Math.max(0, Math.min(row, lines.length - 1));
    }

    /** A row as a string, without trailing blanks. */
    public String line(int row) {
        return String.join("", Arrays.asList(lines[row].glyphs).subList(0, lines[row].extent))
                .stripTrailing();
    }

    /** Fills any gap before some columns, and blanks what is left of the wide characters that they half cover. */
    private void makeRoom(Line line, int from, int to) {
        if (to > line.glyphs.length) {
            line.glyphs = Arrays.copyOf(line.glyphs, columns);
            line.styles = Arrays.copyOf(line.styles, columns);
        }
        if (from > line.extent) {
            Arrays.fill(line.glyphs, line.extent, from, " ");
            Arrays.fill(line.styles, line.extent, from, Style.PLAIN);
        }
        if (line.glyph(from).isEmpty()) {
            line.glyphs[from - 1] = " ";
        }
        if (line.glyph(to).isEmpty()) {
            line.glyphs[to] = " ";
        }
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
