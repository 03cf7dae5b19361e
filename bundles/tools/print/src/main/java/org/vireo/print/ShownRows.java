package org.vireo.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.display.Watchdog;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Annotation;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** The rows that a buffer's display mode gives on paper. Every call into the mode goes through the {@link Watchdog}. */
final class ShownRows {
    /** Ends a layout that makes progress, but towards an end that it would never reach. */
    private static final long MOST_ROWS_FOR_A_BYTE = 100;

    private static final int ROWS_AT_A_TIME = 200;

    private final Editor editor;
    private final Window window;
    private final Decorations decorations;
    private final Annotations annotations;
    private final int signColumns;
    private final int width;
    private final Text text;
    private final DisplayMode mode;
    private final Layout layout;
    private final boolean numbered;
    private final boolean paged;

    /**
     * A row to print.
     *
     * @param line the number of the source line that it starts in; 0 for none
     * @param startsPage whether a form feed stood before the cells
     */
    record Shown(List<Cell> cells, long line, boolean startsPage) {}

    /** The places of the first row and the last, and of the layout's end. */
    private record Reach(long first, long last, long end) {
        boolean holds(long place) {
            return place < end && place <= last;
        }
    }

    private record Batch(List<Shown> rows, long next) {}

    ShownRows(Editor editor, Window window, int width) {
        this.editor = editor;
        this.window = window;
        decorations = editor.get(Decorations.class);
        Settings settings = window.settings();
        annotations = editor.get(Annotations.class);
        signColumns = annotations.hasSigns(window.buffer()) && width > Annotations.SIGN_COLUMNS
                ? Annotations.SIGN_COLUMNS
                : 0;
        this.width = width;
        text = window.buffer().text();
        paged = settings.number("lplines") > 0;
        String[] words = settings.get(OptionKeys.BUFDISPLAY).strip().split("\\s+", 2);
        mode = editor.extensions()
                .find(DisplayMode.class, words[0])
                .orElseThrow(() -> new EditorException("No such display mode: " + words[0]));
        IntFunction<Layout> layoutAt = columns -> ask(() -> requireNonNull(mode.layout(new Page(
                editor,
                settings,
                words.length > 1 ? words[1] : "",
                Math.max(1, columns - signColumns),
                settings.flag("lpwrap"),
                () -> 0,
                () -> -1))));
        Layout whole = layoutAt.apply(width);
        numbered = settings.flag("lpnumber") && !ask(whole::showsBytes);
        layout = numbered ? layoutAt.apply(Pages.besideNumbers(width)) : whole;
    }

    boolean isNumbered() {
        return numbered;
    }

    Optional<String> title() {
        return ask(() -> layout.title(text).filter(title -> !title.isBlank()));
    }

    /** Visits the rows that show some lines. */
    void forEach(Span lines, Consumer<Shown> visitor) {
        if (lines.isEmpty()) {
            return;
        }
        Reach reach = ask(() -> new Reach(
                lines.from() == 0 ? 0 : rowOf(lines.from()),
                lines.to() >= text.length() ? layout.end(text) : rowOf(lines.to() - 1),
                layout.end(text)));
        long rowsLeft = (text.length() + 1000) * MOST_ROWS_FOR_A_BYTE;
        for (long place = reach.first(); reach.holds(place); rowsLeft -= ROWS_AT_A_TIME) {
            if (rowsLeft < 0) {
                throw new EditorException("The display mode " + mode.name() + " does not come to an end");
            }
            long start = place;
            Batch batch = ask(() -> batchFrom(start, reach, lines));
            batch.rows().forEach(visitor);
            place = batch.next();
        }
    }

    private Batch batchFrom(long start, Reach reach, Span lines) {
        List<Shown> rows = new ArrayList<>();
        long place = start;
        while (reach.holds(place)
                && rows.size() < ROWS_AT_A_TIME
                && !editor.cancellation().isRequested()) {
            Optional<Decorator.Fold> fold = layout.isRendered() ? Optional.empty() : decorations.foldAt(window, place);
            if (fold.isPresent()) {
                rows.add(shown(fold.get()));
                place = fold.get().lines().to();
                continue;
            }
            Row row = layout.row(text, place);
            if (row.next() <= place) {
                throw new EditorException("The display mode " + mode.name() + " makes no progress");
            }
            boolean atCut = (place == reach.first() && lines.from() > 0) || place == reach.last();
            if (!atCut || touches(row, lines)) {
                Annotations.Additions additions = annotations.addedTo(window.buffer(), layout, row, width);
                rows.add(shown(row, additions));
                additions.below().forEach(cells -> rows.add(new Shown(afterSign(List.of(), cells), 0, false)));
            }
            place = row.next();
        }
        return new Batch(rows, place);
    }

    private Shown shown(Decorator.Fold fold) {
        List<Cell> cells = afterSign(List.of(), Labels.cells(fold.label().replace('\t', ' '), "fold"));
        return new Shown(cells, numbered ? text.lineOf(fold.lines().from()) : 0, false);
    }

    private Shown shown(Row row, Annotations.Additions additions) {
        List<Cell> cells = withFaces(additions);
        boolean formFeed = paged
                && cells.size() >= 2
                && cells.get(0).glyph().equals("^")
                && text.byteAt(cells.get(0).offset()) == '\f'
                && text.byteAt(cells.get(0).offset() - 1) == '\n';
        return new Shown(
                afterSign(additions.sign(), formFeed ? cells.subList(2, cells.size()) : cells),
                numbered ? lineOf(row.cells(), row.start()) : 0,
                formFeed);
    }

    /** On paper a cell has one face, so an annotation's takes the place of its own. */
    private List<Cell> withFaces(Annotations.Additions additions) {
        List<Cell> cells = new ArrayList<>(additions.cells());
        LongSummaryStatistics offsets = cells.stream().mapToLong(Cell::offset).summaryStatistics();
        for (Annotation annotation : annotations.in(window.buffer(), new Span(offsets.getMin(), offsets.getMax()))) {
            for (int index = 0; index < cells.size(); index++) {
                Cell cell = cells.get(index);
                if (annotation.covers(cell.offset())
                        && !additions.added().get(index)
                        && !layout.isPadding(text, cell)) {
                    cells.set(
                            index,
                            new Cell(cell.glyph(), cell.width(), requireNonNull(annotation.face()), cell.offset()));
                }
            }
        }
        return cells;
    }

    private List<Cell> afterSign(List<Cell> sign, List<Cell> cells) {
        if (signColumns == 0) {
            return cells;
        }
        List<Cell> all = new ArrayList<>(sign);
        all.addAll(Collections.nCopies(signColumns - Labels.width(sign), Cell.of(' ', "normal", 0)));
        all.addAll(cells);
        return all;
    }

    /** In a rendered page, an empty row or a rule belongs to no line. */
    private long lineOf(List<Cell> cells, long place) {
        for (Cell cell : cells) {
            if (!layout.isPadding(text, cell)) {
                return text.lineOf(cell.offset());
            }
        }
        return layout.isRendered() ? 0 : text.lineOf(layout.offsetOf(text, place));
    }

    /** The row nearest to hidden markup may show only text from outside the lines. */
    private static boolean touches(Row row, Span lines) {
        return row.cells().isEmpty() || row.cells().stream().anyMatch(cell -> lines.contains(cell.offset()));
    }

    private long rowOf(long offset) {
        return layout.rowStart(text, layout.placeOf(text, offset));
    }

    private <T> T ask(Supplier<T> question) {
        T answer = editor.get(Watchdog.class).run(mode, question);
        editor.cancellation().check();
        return answer;
    }
}
