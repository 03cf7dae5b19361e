package org.vireo.typeset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vireo.api.display.Cell;

/** A row of cells, as it is made. */
final class Line {
    static final String PADDING = "padding";
    static final String BORDER = "border";

    final List<Cell> cells = new ArrayList<>();
    /** The source that it stands for. */
    long offset;
    /** Whether the cursor may rest on it even though it shows no text. */
    boolean restful;

    private int width;

    Line(long offset) {
        this.offset = offset;
    }

    static boolean isDecoration(Cell cell) {
        return cell.face().equals(PADDING) || cell.face().equals(BORDER);
    }

    int width() {
        return width;
    }

    void add(Cell cell) {
        cells.add(cell);
        width += cell.width();
    }

    void addAll(List<Cell> more) {
        more.forEach(this::add);
    }

    void padTo(int column, long borrowed) {
        if (width < column) {
            repeat(Cell.of(' ', PADDING, borrowed), column - width);
        }
    }

    void draw(char glyph, int times, long borrowed) {
        repeat(new Cell(String.valueOf(glyph), 1, BORDER, borrowed), times);
    }

    /** Moves all that it holds to the right. */
    void shift(int columns) {
        if (columns > 0) {
            cells.addAll(0, Collections.nCopies(columns, Cell.of(' ', PADDING, offset)));
            width += columns;
        }
    }

    private void repeat(Cell cell, int times) {
        for (int i = 0; i < times; i++) {
            add(cell);
        }
    }
}
