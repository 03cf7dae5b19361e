package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Row;
import org.vireo.api.text.Span;
import org.vireo.api.window.Area;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.workbench.annotations.Layers;
import org.vireo.workbench.windows.FillChars;
import org.vireo.workbench.windows.Gutter;

/** Draws one window's rows, with their gutter, highlights and the cursor. */
final class WindowPainter {
    private final Canvas canvas;
    private final Window window;
    private final Area area;

    private final View view;
    private final Highlights highlights;
    private final boolean highlighted;
    private final @Nullable Tints tints;
    private final List<Integer> guides;
    private final Gutter gutter;
    private final GutterPainter gutterPainter;
    private final List<Decorator.Stripe> stripes;
    private final FillChars fill;

    /** The column of its line at which the row being drawn starts. */
    private long rowColumn;

    WindowPainter(Editor editor, Canvas canvas, Window window, boolean typing, @Nullable Span spotlight) {
        this.canvas = canvas;
        this.window = window;
        area = window.area();
        Decorations decorations = editor.get(Decorations.class);

        Layers layers = Layers.of(editor);
        view = View.of(window, typing, layers);
        List<Decorator.Tint> brackets = view.bytes() ? List.of() : MatchingBracket.tints(editor, window, typing);
        boolean tinted = !decorations.isEmpty() || layers.has(window.buffer(), Layers.Kind.FACE) || !brackets.isEmpty();
        tints = tinted ? new Tints(decorations, layers, window, view.rows()) : null;
        if (tints != null) {
            tints.addAll(brackets);
        }
        stripes = decorations.isEmpty() || view.rendered() ? List.of() : decorations.stripes(window);
        fill = FillChars.of(window);
        guides = decorations.isEmpty() || view.rendered() ? List.of() : decorations.guides(window);
        highlights = new Highlights(editor, window, spotlight);
        highlighted = !highlights.isEmpty();
        gutter = Gutter.of(window, layers, view.bytes());
        gutterPainter = new GutterPainter(canvas, window, view, gutter, decorations);
    }

    /** Lets decorators catch up. Nobody should type into a closed fold, so that is opened first. */
    static void beforeFrame(Editor editor, boolean typing) {
        Decorations decorations = editor.get(Decorations.class);
        if (!decorations.isEmpty()) {
            Window current = editor.get(Windows.class).current();
            if (typing && current.viewport().foldAt(current.cursor()).isPresent()) {
                decorations.refold(
                        current, new Span(current.cursor(), current.cursor() + 1), Decorator.Folding.OPEN_ALL);
            }
            decorations.beforeFrame();
        }
    }

    void paint() {
        canvas.clear(area);
        for (int index = 0; index < area.height(); index++) {
            paint(index, area.top() + index);
        }
    }

    private void paint(int index, int y) {
        if (area.left() + area.width() < canvas.grid().columns()) {
            canvas.put(area.left() + area.width(), y, fill.get("vert"), "separator");
        }
        if (index < view.rows().size()) {
            gutterPainter.paint(index);
            paintRow(view.rows().get(index), y);
            if (view.rows().get(index).row().kind() == Row.Kind.TEXT) {
                paintStripes(view.rows().get(index).row(), y);
                paintGuides(y);
            }
        } else {
            canvas.put(area.left(), y, fill.get("eob"), "nontext");
        }
    }

    private void paintStripes(Row row, int y) {
        int width = area.width() - gutter.width();
        for (Decorator.Stripe stripe : stripes) {
            long column = stripe.column() - rowColumn - window.viewport().leftColumn();
            if (column >= 0 && column < width && y < canvas.grid().rows()) {
                canvas.shade(area.left() + gutter.width() + (int) column, y, stripe.face());
            }
        }
        rowColumn = row.endsLine() ? 0 : rowColumn + width;
    }

    private void paintGuides(int y) {
        for (int column : guides) {
            if (column >= 0
                    && column < area.width() - gutter.width()
                    && y < canvas.grid().rows()) {
                canvas.putGuide(area.left() + gutter.width() + column, y);
            }
        }
    }

    void placeCursor() {
        long column = Math.min(gutter.width() + Math.max(0, view.cursorColumn() - view.shift()), area.width() - 1);
        canvas.grid().placeCursor(area.left() + (int) column, area.top() + Math.max(0, view.cursorRow()));
    }

    private void paintRow(View.Shown shown, int y) {
        Row row = shown.row();
        List<Cell> cells = row.cells();
        @Nullable String @Nullable [] faces = highlighted ? highlights.of(shown) : null;
        List<Decorator.Tint> tinting = tints == null ? List.of() : tints.of(shown);
        int left = area.left() + gutter.width();
        int right = area.left() + area.width();
        int indent = Labels.width(shown.indent());
        if (indent > 0) {
            canvas.draw(new Area(left, y, indent, 1), shown.indent(), "normal");
        }
        long x = left + indent - (row.kind() == Row.Kind.FILLER ? 0 : view.shift());
        long newline = x;
        for (int index = 0; index < cells.size(); index++) {
            Cell cell = cells.get(index);
            if (x + cell.width() > right) {
                return;
            }
            String highlight = faces == null ? null : faces[index];
            if (x >= left && (tinting.isEmpty() || shown.padding().get(index))) {
                canvas.put((int) x, y, cell, highlight);
            } else if (x >= left) {
                canvas.putLayered(
                        (int) x, y, cell, layers(tinting, tint -> tint.span().contains(cell.offset()), highlight));
            }
            x += cell.width();
            newline = shown.padding().get(index) ? newline : x;
        }
        if (tints != null && !tinting.isEmpty()) {
            List<String> layers = layers(
                    tinting, tint -> tints.reachesEdge(tint, shown.source().to() - 1), null);
            for (long blank = Math.max(x, left); blank < right && !layers.isEmpty(); blank++) {
                canvas.putLayered((int) blank, y, Cell.of(' ', "normal", 0), layers);
            }
        }
        boolean showsNewline = highlighted
                && newline < right
                && row.endsLine()
                && !view.rendered()
                && window.viewport().leftColumn() == 0;
        if (showsNewline && highlights.selected(row.start()).contains(row.next() - 1)) {
            canvas.put((int) newline, y, canvas.grid().glyph((int) newline, y), "selection");
        }
    }

    private static List<String> layers(
            List<Decorator.Tint> tinting, Predicate<Decorator.Tint> applies, @Nullable String highlight) {
        List<String> layers = new ArrayList<>();
        for (Decorator.Tint tint : tinting) {
            if (applies.test(tint)) {
                layers.add(tint.face());
            }
        }
        if (highlight != null) {
            layers.add(highlight);
        }
        return layers;
    }
}
