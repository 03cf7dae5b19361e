package org.vireo.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Search;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Grid;
import org.vireo.api.window.Area;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;

/** Draws one window's rows, with line numbers, highlights and the cursor. */
final class WindowPainter {
    /** In a longer line, matches are not highlighted: searching it at every key would be felt. */
    private static final int LONGEST_HIGHLIGHTED = 1 << 16;

    private final Editor editor;
    private final Grid grid;
    private final Window window;
    private final Area area;
    private final Text text;
    private final boolean typing;

    WindowPainter(Editor editor, Grid grid, Window window, boolean typing) {
        this.typing = typing;
        this.editor = editor;
        this.grid = grid;
        this.window = window;
        area = window.area();
        text = window.buffer().text();
    }

    void paint(boolean current, @Nullable Span spotlight) {
        window.viewport().reveal();
        List<Row> rows = window.viewport().rows();
        int gutter = window.viewport().gutter();
        for (int index = 0; index < area.height(); index++) {
            int y = area.top() + index;
            grid.put(area.left() + area.width(), y, "|", 1, Faces.of("idlestatus"));
            if (index >= rows.size()) {
                grid.put(area.left(), y, "~", 1, Faces.of("nontext"));
                continue;
            }
            Row row = rows.get(index);
            if (gutter > 0 && text.byteAt(row.start() - 1) == '\n') {
                String number = text.lineOf(row.start()) + " ";
                Label.draw(
                        grid,
                        new Area(area.left(), y, gutter, 1),
                        Label.cells(" ".repeat(Math.max(0, gutter - number.length())) + number, "lnum"),
                        "lnum");
            }
            paintRow(row, area.left() + gutter, y, spotlight == null ? selected(row) : spotlight);
            long cursor = window.cursor();
            if (current && cursor >= row.start() && (cursor < row.next() || text.isEmpty())) {
                grid.placeCursor(
                        Math.min(area.left() + gutter + cursorColumn(row, cursor), area.left() + area.width() - 1), y);
            }
        }
    }

    private void paintRow(Row row, int left, int y, Span selected) {
        List<Span> matches = matches(row);
        int right = area.left() + area.width();
        int x = left;
        for (Cell cell : row.cells()) {
            if (x + cell.width() > right) {
                return;
            }
            String face = selected.contains(cell.offset())
                    ? "selection"
                    : isIn(matches, cell.offset()) ? "hlsearch" : cell.face();
            grid.put(x, y, cell.glyph(), cell.width(), Faces.of(face));
            x += cell.width();
        }
        if (x < right
                && row.endsLine()
                && selected.contains(row.next() - 1)
                && window.viewport().leftColumn() == 0) {
            grid.put(x, y, " ", 1, Faces.of("selection"));
        }
    }

    /** As in vi, the cursor sits at the end of a tab, except while typing. */
    private int cursorColumn(Row row, long cursor) {
        boolean atEnd = text.byteAt(cursor) == '\t' && !window.settings().flag("list") && !typing;
        int column = 0;
        for (Cell cell : row.cells()) {
            if (cell.offset() > cursor || (cell.offset() == cursor && !atEnd)) {
                break;
            }
            column += cell.width();
        }
        return atEnd ? Math.max(0, column - 1) : column;
    }

    private Span selected(Row row) {
        Selection selection = window.selection().orElse(null);
        if (selection == null) {
            return new Span(0, 0);
        }
        long from = Math.min(selection.anchor(), window.cursor());
        long to = Math.max(selection.anchor(), window.cursor());
        Span lines = new Span(text.lineStart(from), Lines.next(text, to));
        if (selection.shape() == Shape.CHARACTERS) {
            return new Span(from, Chars.next(text, to));
        }
        if (selection.shape() == Shape.LINES || !lines.contains(row.start())) {
            return lines;
        }
        Columns columns = new Columns(window.settings().stops("tabstop"));
        boolean toEnd = window.goalColumn().orElse(0) == Window.LINE_END;
        long right = toEnd ? Window.LINE_END : Math.max(columns.lastOf(text, from), columns.lastOf(text, to));
        long left = Math.min(columns.of(text, from), columns.of(text, to));
        return new Span(
                columns.offsetAt(text, row.start(), left),
                Math.min(columns.offsetAt(text, row.start(), right) + 1, text.lineEnd(row.start())));
    }

    private List<Span> matches(Row row) {
        List<Span> matches = new ArrayList<>();
        try {
            Optional<Pattern> pattern = editor.get(Search.class).highlighted();
            long start = pattern.isEmpty() ? 0 : text.lineStart(row.start());
            if (pattern.isPresent() && text.lineEnd(start) - start <= LONGEST_HIGHLIGHTED) {
                Pattern.Matcher matcher = pattern.get().matcher(text);
                for (Optional<Match> match = matcher.first(start, row.next()); match.isPresent(); ) {
                    Match found = match.get();
                    if (found.end() > row.start()) {
                        matches.add(new Span(found.start(), found.end()));
                    }
                    match = matcher.first(Math.max(found.end(), Chars.next(text, found.start())), row.next());
                }
            }
            return matches;
        } catch (EditorException interruptedOrNoLongerValid) {
            return List.of();
        }
    }

    private static boolean isIn(List<Span> spans, long offset) {
        for (Span span : spans) {
            if (span.contains(offset)) {
                return true;
            }
        }
        return false;
    }
}
