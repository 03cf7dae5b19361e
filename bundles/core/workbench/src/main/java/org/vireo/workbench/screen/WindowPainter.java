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
import org.vireo.api.text.Text;
import org.vireo.api.window.Area;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.workbench.annotations.Layers;
import org.vireo.workbench.windows.Gutter;

/** Draws one window's rows, with line numbers, highlights and the cursor. */
final class WindowPainter {
    private final Canvas canvas;
    private final Window window;
    private final Area area;
    private final Text text;
    private final View view;
    private final Highlights highlights;
    private final boolean highlighted;
    private final @Nullable Tints tints;
    private final List<Integer> guides;
    private final Gutter gutter;
    private long lastNumber;

    WindowPainter(Editor editor, Canvas canvas, Window window, boolean typing, @Nullable Span spotlight) {
        this.canvas = canvas;
        this.window = window;
        area = window.area();
        Decorations decorations = editor.get(Decorations.class);

        text = window.buffer().text();
        Layers layers = Layers.of(editor);
        view = View.of(window, typing, layers);
        boolean tinted = !decorations.isEmpty() || layers.has(window.buffer(), Layers.Kind.FACE);
        tints = tinted ? new Tints(decorations, layers, window, view.rows()) : null;
        guides = decorations.isEmpty() || view.rendered() ? List.of() : decorations.guides(window);
        highlights = new Highlights(editor, window, spotlight);
        highlighted = !highlights.isEmpty();
        gutter = Gutter.of(window, layers, view.bytes());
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
            canvas.put(area.left() + area.width(), y, "|", "idlestatus");
        }
        if (index < view.rows().size()) {
            if (gutter.signs() > 0) {
                canvas.draw(
                        new Area(area.left(), y, gutter.signs(), 1),
                        view.rows().get(index).sign(),
                        "signcolumn");
            }
            paintNumber(view.rows().get(index), y);
            paintRow(view.rows().get(index), y);
            if (view.rows().get(index).row().kind() == Row.Kind.TEXT) {
                paintGuides(y);
            }
        } else {
            canvas.put(area.left(), y, "~", "nontext");
        }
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

    /** A rendered row has the number of the first source line that it shows, unless the row before had that. */
    private void paintNumber(View.Shown shown, int y) {
        long first = shown.source().from();
        if (gutter.numbers() == 0
                || shown.row().kind() == Row.Kind.FILLER
                || (view.rendered() ? shown.source().isEmpty() : text.byteAt(first - 1) != '\n')) {
            return;
        }
        long line = text.lineOf(first);
        if (line != lastNumber) {
            String number = line + " ";
            canvas.draw(
                    new Area(area.left() + gutter.signs(), y, gutter.numbers(), 1),
                    Labels.cells(" ".repeat(Math.max(0, gutter.numbers() - number.length())) + number, "lnum"),
                    "lnum");
        }
        lastNumber = line;
    }

    private void paintRow(View.Shown shown, int y) {
        Row row = shown.row();
        List<Cell> cells = row.cells();
        @Nullable String @Nullable [] faces = highlighted ? highlights.of(shown) : null;
        List<Decorator.Tint> tinting = tints == null ? List.of() : tints.of(shown);
        int left = area.left() + gutter.width();
        int right = area.left() + area.width();
        long x = left - (row.kind() == Row.Kind.FILLER ? 0 : view.shift());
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
