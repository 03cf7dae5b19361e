package org.vireo.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;

/** The rows that a buffer's display mode gives on paper. Every call into the mode is guarded. */
final class ShownRows {
    /** Ends a layout that makes progress, but towards an end that it would never reach. */
    private static final long MOST_ROWS_FOR_A_BYTE = 1000;

    private final Editor editor;
    private final Text text;
    private final DisplayMode mode;
    private final Layout layout;

    /**
     * A row to print.
     *
     * @param line the number of the source line that starts in it; 0 if none does, or numbers are not wanted
     * @param startsPage whether a form feed stood before the cells
     */
    record Shown(List<Cell> cells, long line, boolean startsPage) {}

    private final boolean numbered;
    private final boolean paged;

    ShownRows(Editor editor, Window window, int width) {
        this.editor = editor;
        Settings settings = window.settings();
        text = window.buffer().text();
        numbered = settings.flag("lpnumber");
        paged = settings.number("lplines") > 0;
        String[] words = settings.string("bufdisplay").strip().split("\\s+", 2);
        mode = editor.extensions()
                .find(DisplayMode.class, words[0])
                .orElseThrow(() -> new EditorException("No such display mode: " + words[0]));
        Page page = new Page(
                editor, settings, words.length > 1 ? words[1] : "", width, settings.flag("lpwrap"), () -> 0, () -> -1);
        layout = ask(() -> mode.layout(page));
    }

    Optional<String> title() {
        return ask(() -> layout.title(text)).filter(title -> !title.isBlank());
    }

    /** Visits the rows that show some lines. */
    void forEach(Span lines, Consumer<Shown> visitor) {
        if (lines.isEmpty()) {
            return;
        }
        long end = ask(() -> layout.end(text));
        long first = lines.from() == 0 ? 0 : rowOf(lines.from());
        long last = lines.to() >= text.length() ? end : rowOf(lines.to() - 1);
        long rowsLeft = (text.length() + 100) * MOST_ROWS_FOR_A_BYTE;
        long lastLine = 0;
        for (long place = first; place < end && place <= last; ) {
            editor.cancellation().check();
            long start = place;
            Row row = ask(() -> layout.row(text, start));
            if (row.next() <= start || --rowsLeft < 0) {
                throw new EditorException("The display mode " + mode.name() + " makes no progress");
            }
            boolean atCut = (start == first && lines.from() > 0) || start == last;
            if (!atCut || touches(row, lines)) {
                long line = numbered ? text.lineOf(ask(() -> layout.offsetOf(text, start))) : 0;
                visitor.accept(shown(row.cells(), line == lastLine ? 0 : line));
                lastLine = line;
            }
            place = row.next();
        }
    }

    private Shown shown(List<Cell> cells, long line) {
        boolean formFeed = paged
                && cells.size() >= 2
                && cells.get(0).glyph().equals("^")
                && text.byteAt(cells.get(0).offset()) == '\f';
        return new Shown(formFeed ? cells.subList(2, cells.size()) : cells, line, formFeed);
    }

    /** The row nearest to hidden markup may show only text from outside the lines. */
    private static boolean touches(Row row, Span lines) {
        return row.cells().isEmpty() || row.cells().stream().anyMatch(cell -> lines.contains(cell.offset()));
    }

    private long rowOf(long offset) {
        return ask(() -> layout.rowStart(text, layout.placeOf(text, offset)));
    }

    private <T> T ask(Supplier<T> question) {
        List<T> answer = new ArrayList<>(1);
        editor.guard(mode, () -> answer.add(Objects.requireNonNull(question.get())));
        return answer.get(0);
    }
}
