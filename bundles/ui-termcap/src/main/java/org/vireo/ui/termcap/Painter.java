package org.vireo.ui.termcap;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;

/** Sends a terminal the difference between what it shows and a new grid. */
final class Painter {
    private static final String JOINER = Character.toString(0x200D);
    /** Scrolling is worth its escape sequences once it saves this many rows. */
    private static final int ROWS_WORTH_SCROLLING = 3;

    private final AnsiOutput out;
    private final ColorDepth depth;
    private List<List<Spot>> shown = new ArrayList<>();
    private Style pen = Style.PLAIN;
    private int column = -1;
    private int row = -1;

    private record Spot(String glyph, Style style) {
        static final Spot BLANK = new Spot(" ", Style.PLAIN);

        @SuppressWarnings("ReferenceEquality") // Only a shortcut: styles are shared, and comparing them is slow.
        boolean isSame(Spot other) {
            return glyph.equals(other.glyph) && (style == other.style || style.equals(other.style));
        }
    }

    Painter(AnsiOutput out, ColorDepth depth) {
        this.out = out;
        this.depth = depth;
    }

    void invalidate() {
        shown = new ArrayList<>();
    }

    void paint(Grid grid) throws IOException {
        List<List<Spot>> wanted = spots(grid);
        List<Spot> blankRow = Collections.nCopies(grid.columns(), Spot.BLANK);
        if (shown.size() != grid.rows() || shown.get(0).size() != grid.columns()) {
            out.resetColorAndSGR();
            out.clearScreen();
            pen = Style.PLAIN;
            row = -1;
            shown = new ArrayList<>(Collections.nCopies(grid.rows(), blankRow));
        } else {
            scroll(wanted, blankRow);
        }
        for (int y = 0; y < grid.rows(); y++) {
            paintRow(y, shown.get(y), wanted.get(y));
        }
        shown = wanted;
        moveTo(grid.cursorColumn(), grid.cursorRow());
        out.flush();
    }

    /** Rewrites a row from its first changed cell to its last. */
    private void paintRow(int y, List<Spot> old, List<Spot> wanted) throws IOException {
        int from = firstDifference(old, wanted);
        int to = wanted.size();
        if (from == to) {
            return;
        }
        while (old.get(to - 1).isSame(wanted.get(to - 1))) {
            to--;
        }
        int blankFrom = wanted.size();
        while (blankFrom > from && wanted.get(blankFrom - 1).isSame(Spot.BLANK)) {
            blankFrom--;
        }
        for (int x = wanted.get(from).glyph().isEmpty() ? from - 1 : from; x < Math.min(to, blankFrom); x++) {
            String glyph = wanted.get(x).glyph();
            if (!glyph.isEmpty()) {
                moveTo(x, y);
                use(wanted.get(x).style());
                // Terminals disagree on the widths of joined emoji, so they are kept apart.
                out.putString(glyph.endsWith(JOINER) ? glyph.substring(0, glyph.length() - 1) : glyph);
                // They also disagree on newer characters, so the cursor is placed afresh after one.
                column = glyph.length() == 1 && glyph.charAt(0) < 0x300 && x + 1 < wanted.size() ? x + 1 : -1;
            }
        }
        if (to > blankFrom) {
            moveTo(blankFrom, y);
            use(Style.PLAIN);
            out.eraseToEndOfRow();
        }
    }

    /** If the rows above the last have moved up or down together, has the terminal move them. */
    private void scroll(List<List<Spot>> wanted, List<Spot> blankRow) throws IOException {
        int height = wanted.size() - 1;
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
            Collections.fill(best > 0 ? shown.subList(height - best, height) : shown.subList(0, -best), blankRow);
        }
    }

    private int kept(List<List<Spot>> wanted, int shift) {
        int kept = 0;
        for (int y = Math.max(0, -shift); y < wanted.size() - 1 - Math.max(0, shift); y++) {
            kept += firstDifference(shown.get(y + shift), wanted.get(y))
                            == wanted.get(y).size()
                    ? 1
                    : 0;
        }
        return kept;
    }

    private static int firstDifference(List<Spot> one, List<Spot> other) {
        int x = 0;
        while (x < one.size() && one.get(x).isSame(other.get(x))) {
            x++;
        }
        return x;
    }

    private void moveTo(int x, int y) throws IOException {
        if (x != column || y != row) {
            out.setCursorPosition(x, y);
        }
        column = x;
        row = y;
    }

    private void use(Style style) throws IOException {
        if (new Spot("", style).isSame(new Spot("", pen))) {
            return;
        }
        pen = style;
        out.resetColorAndSGR();
        TextColor foreground = depth.nearest(style.foreground());
        TextColor background = depth.nearest(style.background());
        if (!foreground.equals(TextColor.ANSI.DEFAULT)) {
            out.setForegroundColor(foreground);
        }
        if (!background.equals(TextColor.ANSI.DEFAULT)) {
            out.setBackgroundColor(background);
        }
        for (Style.Attribute attribute : style.attributes()) {
            out.enableSGR(
                    switch (attribute) {
                        case BOLD -> SGR.BOLD;
                        case ITALIC -> SGR.ITALIC;
                        case UNDERLINED -> SGR.UNDERLINE;
                        case REVERSE -> SGR.REVERSE;
                    });
        }
    }

    private static List<List<Spot>> spots(Grid grid) {
        List<List<Spot>> rows = new ArrayList<>(grid.rows());
        for (int y = 0; y < grid.rows(); y++) {
            List<Spot> spots = new ArrayList<>(grid.columns());
            for (int x = 0; x < grid.columns(); x++) {
                spots.add(new Spot(grid.glyph(x, y), grid.style(x, y)));
            }
            rows.add(spots);
        }
        return rows;
    }
}
