package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Area;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Window;
import org.vireo.workbench.windows.FillChars;
import org.vireo.workbench.windows.Gutter;

/** Draws the marks of folds, the signs and the line numbers of one frame of a window. */
final class GutterPainter {
    private final Canvas canvas;
    private final Window window;
    private final View view;
    private final Gutter gutter;
    private final Decorations decorations;
    private final Text text;

    /** For each row, the number of the line that it starts; 0 if it starts none. */
    private final long[] numbers;

    /** For each row, how many lines on view have started by then. */
    private final int[] counts;

    GutterPainter(Canvas canvas, Window window, View view, Gutter gutter, Decorations decorations) {
        this.canvas = canvas;
        this.window = window;
        this.view = view;
        this.gutter = gutter;
        this.decorations = decorations;
        text = window.buffer().text();
        numbers = new long[gutter.numbers() == 0 ? 0 : view.rows().size()];
        counts = new int[numbers.length];
        findLines();
    }

    void paint(int index) {
        int left = window.area().left();
        int y = window.area().top() + index;
        View.Shown shown = view.rows().get(index);
        if (gutter.folds() > 0) {
            canvas.draw(new Area(left, y, gutter.folds(), 1), foldMarks(shown), "foldcolumn");
        }
        if (gutter.signs() > 0) {
            canvas.draw(new Area(left + gutter.folds(), y, gutter.signs(), 1), shown.sign(), "signcolumn");
        }
        if (gutter.numbers() > 0 && numbers[index] > 0) {
            boolean atCursor = view.cursorRow() >= 0 && counts[index] == counts[view.cursorRow()];
            Settings settings = window.settings();
            String face = atCursor && settings.flag("relativenumber") ? "cursorlnum" : "lnum";
            Area area = new Area(left + gutter.folds() + gutter.signs(), y, gutter.numbers(), 1);
            canvas.draw(area, Labels.cells(number(index, atCursor), face), face);
        }
    }

    /** A rendered row has the number of the first source line that it shows, unless the row before had that. */
    private void findLines() {
        boolean counted = window.settings().get(OptionKeys.NUMBER) || view.rendered();
        long last = 0;
        for (int index = 0, count = 0; index < numbers.length; index++) {
            View.Shown shown = view.rows().get(index);
            long first = shown.source().from();
            if (shown.row().kind() != Row.Kind.FILLER
                    && (view.rendered() ? !shown.source().isEmpty() : text.byteAt(first - 1) == '\n')) {
                // Relative numbers alone need no count of a huge file's lines.
                long line = counted ? text.lineOf(first) : last + 1;
                numbers[index] = line == last ? 0 : line;
                count += line == last || view.rendered() ? 0 : 1;
                last = line;
            }
            // On a rendered page, j and k go by rows.
            count += view.rendered() && !shown.source().isEmpty() ? 1 : 0;
            counts[index] = count;
        }
    }

    /** With both kinds, the cursor's line has its own number, at the left. */
    private String number(int index, boolean atCursor) {
        Settings settings = window.settings();
        boolean relative = settings.flag("relativenumber");
        if (relative && atCursor && settings.get(OptionKeys.NUMBER)) {
            return Long.toString(numbers[index]);
        }
        long number = !relative
                ? numbers[index]
                : view.cursorRow() >= 0
                        ? Math.abs(counts[index] - counts[view.cursorRow()])
                        : Lines.between(text, view.rows().get(index).source().from(), window.cursor());
        String digits = number + " ";
        return " ".repeat(Math.max(0, gutter.numbers() - digits.length())) + digits;
    }

    /** A mark for each fold that the row is in. Where they are too many, the outer ones give way to a count. */
    private List<Cell> foldMarks(View.Shown shown) {
        Row row = shown.row();
        if (view.rendered() || row.kind() == Row.Kind.FILLER) {
            return List.of();
        }
        FillChars fill = FillChars.of(window);
        List<Cell> marks = new ArrayList<>();
        boolean closed = row.kind() == Row.Kind.FOLD;
        for (Span fold : decorations.folds(window, new Span(row.start(), row.start() + 1))) {
            if (!closed || fold.from() < row.start() || fold.to() > row.next()) {
                marks.add(fill.cell(fold.from() == row.start() ? "foldopen" : "foldsep", "foldcolumn", 0));
            }
        }
        if (closed) {
            marks.add(fill.cell("foldclose", "foldcolumn", 0));
        }
        int hidden = Math.max(0, marks.size() - gutter.folds());
        for (int at = hidden; hidden > 0 && at < marks.size(); at++) {
            if (marks.get(at).glyph().equals(fill.get("foldsep"))) {
                marks.set(at, Cell.of(at < 9 ? (char) ('1' + at) : '>', "foldcolumn", 0));
            }
        }
        return marks.subList(hidden, marks.size());
    }
}
