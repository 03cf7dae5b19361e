package org.vireo.workbench.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;
import org.vireo.api.window.Area;

/** A grid, with the looks that faces have in one part of it. */
final class Canvas {
    private final Grid grid;
    private final Faces faces;
    private final Style base;
    private final boolean plain;
    private final Map<String, Style> styles = new HashMap<>();

    private String lastFace = "normal";
    private Style lastStyle;

    /** Makes one on which every face is drawn over a base: {@code normal}, {@code idle} or {@code bottom}. */
    Canvas(Grid grid, Faces faces, String base) {
        this.grid = grid;
        this.faces = faces;
        this.base = faces.style(base);
        plain = this.base.equals(Style.PLAIN);
        lastStyle = this.base;
        styles.put("normal", this.base);
    }

    Grid grid() {
        return grid;
    }

    Style base() {
        return base;
    }

    void put(int column, int row, String glyph, String face) {
        grid.put(column, row, glyph, 1, style(face));
    }

    /** Draws a cell, with the face of a highlight over its own unless that is null. */
    void put(int column, int row, Cell cell, @Nullable String highlight) {
        Style own = style(cell.face());
        grid.put(column, row, cell.glyph(), cell.width(), highlight == null ? own : faces.style(highlight, own));
    }

    /** Draws a cell with some faces over its own, from the lowest up. */
    void putLayered(int column, int row, Cell cell, List<String> layers) {
        Style style = style(cell.face());
        for (String layer : layers) {
            style = faces.style(layer, style);
        }
        grid.put(column, row, cell.glyph(), cell.width(), style);
    }

    /** Runs a guide line through a cell that has been drawn. A character there only takes its colour. */
    void putGuide(int column, int row) {
        String glyph = grid.glyph(column, row);
        if (!glyph.isEmpty() && !grid.glyph(column + 1, row).isEmpty()) {
            grid.put(column, row, glyph.equals(" ") ? "│" : glyph, 1, faces.style("guide", grid.style(column, row)));
        }
    }

    void clear(Area area) {
        if (plain) {
            return;
        }
        for (int row = area.top(); row < area.top() + area.height(); row++) {
            draw(new Area(area.left(), row, area.width(), 1), List.of(), "normal");
        }
    }

    /** Draws cells over a stretch of a row, filling what they leave with blanks in a face. */
    void draw(Area stretch, List<Cell> cells, String fill) {
        int column = stretch.left();
        int end = stretch.left() + stretch.width();
        for (Cell cell : cells) {
            if (column + cell.width() > end) {
                break;
            }
            put(column, stretch.top(), cell, null);
            column += cell.width();
        }
        // Beyond what has been drawn, a row is plain blanks already.
        boolean onScreen = stretch.top() >= 0 && stretch.top() < grid.rows();
        int last = plain && onScreen && fill.equals("normal") ? Math.min(end, grid.extent(stretch.top())) : end;
        for (; column < last; column++) {
            put(column, stretch.top(), " ", fill);
        }
    }

    private Style style(String face) {
        if (!face.equals(lastFace)) {
            Style style = styles.get(face);
            if (style == null) {
                style = faces.style(face, base);
                styles.put(face, style);
            }
            lastFace = face;
            lastStyle = style;
        }
        return lastStyle;
    }

    /** Draws a face over a cell that has been drawn. */
    void shade(int column, int row, String face) {
        int start = grid.glyph(column, row).isEmpty() ? column - 1 : column;
        int width = grid.glyph(start + 1, row).isEmpty() ? 2 : 1;
        grid.put(start, row, grid.glyph(start, row), width, faces.style(face, grid.style(start, row)));
    }
}
