package org.vireo.ui.termcap;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;

/** Sends a terminal the difference between what it shows and a new grid. */
final class Painter {
    /** Scrolling is worth its escape sequences once it saves this many rows. */
    private static final int ROWS_WORTH_SCROLLING = 3;

    private final AnsiOutput out;
    private Abilities abilities;
    /** What each row of the terminal shows. */
    private List<Line> shown = List.of();

    private Style pen = Style.PLAIN;
    private int column = -1;
    private int row = -1;

    /** A row of some grid. */
    private record Line(Grid grid, int row) {
        static Line blank(int columns) {
            return new Line(new Grid(columns, 1), 0);
        }
    }

    Painter(AnsiOutput out, ColorDepth depth) {
        this.out = out;
        abilities = Abilities.all(depth);
    }

    void allow(Abilities allowed) {
        if (!allowed.isSameAs(abilities)) {
            abilities = allowed;
            invalidate();
        }
    }

    void invalidate() {
        shown = List.of();
    }

    void paint(Grid grid) throws IOException {
        if (shown.size() != grid.rows() || shown.get(0).grid().columns() != grid.columns()) {
            out.resetColorAndSGR();
            out.clearScreen();
            pen = Style.PLAIN;
            row = -1;
            shown = new ArrayList<>(Collections.nCopies(grid.rows(), Line.blank(grid.columns())));
        } else if (out.canScroll()) {
            scroll(grid);
        }
        for (int y = 0; y < grid.rows(); y++) {
            paintRow(grid, y);
        }
        moveTo(grid.cursorColumn(), grid.cursorRow());
        out.flush();
    }

    /** Rewrites a row from its first changed cell to its last. */
    private void paintRow(Grid grid, int y) throws IOException {
        Line old = shown.set(y, new Line(grid, y));
        int from = grid.firstDifference(y, old.grid(), old.row());
        if (from == grid.columns()) {
            return;
        }
        int to = Math.max(grid.extent(y), old.grid().extent(old.row()));
        while (grid.isSameAt(to - 1, y, old.grid(), old.row())) {
            to--;
        }
        int blankFrom = Math.max(from, grid.extent(y));
        while (blankFrom > from
                && grid.glyph(blankFrom - 1, y).equals(" ")
                && isSame(grid.style(blankFrom - 1, y), Style.PLAIN)) {
            blankFrom--;
        }
        blankFrom = out.canErase() ? blankFrom : to;
        for (int x = grid.glyph(from, y).isEmpty() ? from - 1 : from; x < Math.min(to, blankFrom); x++) {
            paintCell(grid, x, y);
        }
        if (to > blankFrom) {
            moveTo(blankFrom, y);
            use(Style.PLAIN);
            out.eraseToEndOfRow();
        }
    }

    private void paintCell(Grid grid, int x, int y) throws IOException {
        String glyph = grid.glyph(x, y);
        if (!glyph.isEmpty() && ((abilities.lastCell() && out.canWriteLastCell()) || !reachesLastCell(grid, x, y))) {
            moveTo(x, y);
            use(grid.style(x, y));
            out.putGlyph(glyph, grid.glyph(x + 1, y).isEmpty() ? 2 : 1);
            // Terminals disagree on newer characters, so the cursor is placed afresh after one.
            column = glyph.length() == 1 && glyph.charAt(0) < 0x300 && x + 1 < grid.columns() ? x + 1 : -1;
        }
    }

    private static boolean reachesLastCell(Grid grid, int x, int y) {
        return y == grid.rows() - 1 && x + (grid.glyph(x + 1, y).isEmpty() ? 2 : 1) == grid.columns();
    }

    /** If the rows above the last have moved up or down together, has the terminal move them. */
    private void scroll(Grid wanted) throws IOException {
        int height = wanted.rows() - 1;
        int best = 0;
        int bestKept = kept(wanted, 0) + ROWS_WORTH_SCROLLING - 1;
        for (int distance = 1; height - distance > bestKept; distance++) {
            for (int shift : new int[] {distance, -distance}) {
                int kept = kept(wanted, shift);
                best = kept > bestKept ? shift : best;
                bestKept = Math.max(kept, bestKept);
            }
        }
        if (best != 0) {
            use(Style.PLAIN);
            out.scrollLines(0, height - 1, best);
            row = -1;
            Collections.rotate(shown.subList(0, height), -best);
            Collections.fill(
                    best > 0 ? shown.subList(height - best, height) : shown.subList(0, -best),
                    Line.blank(wanted.columns()));
        }
    }

    private int kept(Grid wanted, int shift) {
        int kept = 0;
        for (int y = Math.max(0, -shift); y < wanted.rows() - 1 - Math.max(0, shift); y++) {
            Line old = shown.get(y + shift);
            kept += wanted.firstDifference(y, old.grid(), old.row()) == wanted.columns() ? 1 : 0;
        }
        return kept;
    }

    @SuppressWarnings("ReferenceEquality") // Only a shortcut: styles are shared, and comparing them is slow.
    private static boolean isSame(Style one, Style other) {
        return one == other || one.equals(other);
    }

    private void moveTo(int x, int y) throws IOException {
        if (x != column || y != row) {
            out.setCursorPosition(x, y);
        }
        column = x;
        row = y;
    }

    private void use(Style style) throws IOException {
        if (isSame(style, pen)) {
            return;
        }
        pen = style;
        out.resetColorAndSGR();
        Optional<TextColor> foreground = abilities.depth().nearest(style.foreground());
        Optional<TextColor> background = abilities.depth().nearest(style.background());
        if (foreground.isPresent()) {
            out.setForegroundColor(foreground.get());
        }
        if (background.isPresent()) {
            out.setBackgroundColor(background.get());
        }
        for (Style.Attribute attribute : style.attributes()) {
            if (!abilities.shows(attribute, style)) {
                continue;
            }
            out.enableSGR(
                    switch (attribute) {
                        case BOLD -> SGR.BOLD;
                        case ITALIC -> SGR.ITALIC;
                        case UNDERLINED -> SGR.UNDERLINE;
                        case REVERSE -> SGR.REVERSE;
                    });
        }
    }
}
