package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Change;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.workbench.annotations.Layers;
import org.vireo.workbench.annotations.RowAnnotations;

/** Remembers where a window has scrolled to. */
final class ScrollingViewport implements Viewport {

    /** Rendered rows can only be counted one by one. */
    private static final long MOST_ROWS_SCROLLED = 20_000;

    /**
     * A long macro scrolls only when something looks at the window: following each command would be most of its work.
     */
    private static final int MOST_UNWATCHED_REVEALS = 500;

    private final Editor editor;
    private final Decorations decorations;
    private final Layers layers;
    private final Window window;
    private final WindowLayout layout;
    private TopRow top;
    private Subscription changes;
    /** The rows made so far in the present use of the layout. */
    private @Nullable Map<Long, Row> laidOut;

    private long leftColumn;
    private long unwatchedReveals;

    /**
     * What the window was last scrolled over. A stretch of a rendered page may have no row that can hold the cursor.
     */
    private @Nullable Scene scrolledOver;

    /** Where the cursor was when the window was scrolled to follow another; negative if it was not. */
    private long heldAt = -1;

    private record Scene(Layout layout, Text text, long cursor) {}

    ScrollingViewport(Editor editor, Window window, Buffer buffer, DisplayChoice choice) {
        this.editor = editor;
        this.window = window;
        decorations = editor.get(Decorations.class);
        layers = Layers.of(editor);
        layout = new WindowLayout(editor, window, choice, this::width, this::leftColumn);
        top = new TopRow(buffer);
        changes = buffer.onChange(this::changed);
    }

    void attach(Buffer buffer) {
        top.close();
        changes.close();
        layout.reset();
        top = new TopRow(buffer);
        changes = buffer.onChange(this::changed);
        leftColumn = 0;
        heldAt = -1;
    }

    void dispose() {
        top.close();
        changes.close();
    }

    void copy(ScrollingViewport other) {
        top.copy(other.top);
    }

    /** Drops the layout, and all that it remembers. */
    void invalidate() {
        layout.reset();
    }

    boolean showedBytes() {
        return layout.showedBytes();
    }

    @Override
    public void reveal() {
        if (++unwatchedReveals <= MOST_UNWATCHED_REVEALS) {
            withLayout((shown, text) -> reveal(walker(shown, text)));
        }
    }

    private LineWalker reveal(LineWalker lines) {
        if (heldAt == window.cursor()
                && !window.equals(editor.get(Windows.class).current())) {
            return lines;
        }
        heldAt = -1;
        if (scrolledOver == null || !sceneOf(lines).equals(scrolledOver)) {
            scrolledOver = null;
            long place = lines.layout().placeOf(lines.text(), window.cursor());
            Settings settings = window.settings();
            top.set(
                    lines,
                    new TopRowChoice(lines).showing(top.get(lines), place, settings.get(OptionKeys.SCROLLOFF), (int)
                            settings.number("nearscroll")));
            long before = leftColumn;
            revealSideways(lines);
            if (leftColumn != before) {
                lines.laidOut().clear();
            }
        }
        return lines;
    }

    private void revealSideways(LineWalker lines) {
        Layout shown = lines.layout();
        long cursor = window.cursor();
        if (window.settings().get(OptionKeys.WRAP) && !shown.isRendered()) {
            leftColumn = 0;
            return;
        }
        if (foldAt(cursor).isPresent()) {
            return;
        }
        long column = shown.isRendered()
                ? shown.cursorColumn(lines.text(), lines.row(lines.rowShowing(cursor)), cursor)
                : shown.column(lines.text(), cursor)
                        + (window.settings().get(OptionKeys.WRAP)
                                ? 0
                                : window.virtualColumns().orElse(0));
        int inline = inlineBefore(lines, cursor);
        long last = column + (Chars.at(lines.text(), cursor) < 0x80 ? 0 : 1) + inline;
        long wanted = window.settings().number("sidescroll");
        long step = Math.min(wanted == 0 ? Long.MAX_VALUE : wanted, Math.max(1, width() / 2));
        long margin = window.settings().get(OptionKeys.WRAP)
                ? 0
                : Math.min(window.settings().get(OptionKeys.SIDESCROLLOFF), (width() - 1) / 2);
        long first = Math.max(0, column - margin);
        if (window.settings().get(OptionKeys.WRAP) && (inline == 0 ? column <= width() : last < width())) {
            leftColumn = 0;
        } else if (first < leftColumn) {
            leftColumn = column < width() / 2 ? 0 : first / step * step;
        } else if (last + margin >= leftColumn + width()) {
            leftColumn = Math.min(first, (last + margin - width() + step) / step * step);
        }
    }

    /** The columns of inline annotations in the cursor's row, up to the cursor. */
    private int inlineBefore(LineWalker lines, long cursor) {
        if (!layers.has(window.buffer(), Layers.Kind.INLINE)) {
            return 0;
        }
        long start = lines.layout().offsetOf(lines.text(), lines.rowShowing(cursor));
        return annotations(lines.layout()).inlineWidths(new Span(start, cursor + 1)).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    @Override
    public List<Row> rows() {
        return walk(lines -> lines.rowsFrom(top.get(lines)));
    }

    @Override
    public List<Long> lines() {
        return withLayout((shown, text) -> {
            List<Long> starts = new ArrayList<>();
            long start = top();
            for (Row row : rows()) {
                if (shown.isRendered() && row.kind() != Row.Kind.FILLER) {
                    starts.add(shown.offsetOf(text, row.start()));
                } else if (row.endsLine()) {
                    starts.add(start);
                    start = row.next();
                }
            }
            return starts.isEmpty() ? List.of(start < text.length() ? start : Lines.last(text)) : starts;
        });
    }

    @Override
    public long top() {
        return walk(
                lines -> lines.layout().offsetOf(lines.text(), top.get(lines).place()));
    }

    @Override
    public int topFiller() {
        return walk(lines -> top.get(lines).filler());
    }

    @Override
    public void scrollTo(long inLine, int filler) {
        walk(lines -> {
            long last = Math.max(0, lines.text().length() - 1);
            boolean belowLast = inLine >= lines.text().length() && filler > 0 && lines.fillerAbove(lines.end()) > 0;
            long line = belowLast
                    ? lines.end()
                    : lines.lineAt(lines.rowShowing(Math.max(0, Math.min(inLine, last))))
                            .place();
            top.set(lines, new RowPosition(line, Math.max(0, Math.min(filler, lines.fillerAbove(line)))));
            return lines;
        });
        heldAt = window.cursor();
    }

    @Override
    public long offsetAt(int column, int row) {
        return withLayout((shown, text) -> {
            List<Row> rows = rows();
            Row own = rows.get(Math.max(0, Math.min(row, rows.size() - 1)));
            long inRow = Math.max(0, Math.min(column - gutter(), width() - 1) - indentOf(own))
                    + (shown.isRendered() ? leftColumn : 0);
            List<Cell> cells = annotations(shown).addedTo(own).cells();
            return CellToOffset.offsetIn(
                    shown, text, new Row(own.start(), own.next(), own.endsLine(), cells, own.kind()), inRow);
        });
    }

    @Override
    public Optional<Span> foldAt(long offset) {
        return decorations.isEmpty()
                ? Optional.empty()
                : decorations
                        .foldAt(window, offset)
                        .filter(fold -> !isRendered())
                        .map(Decorator.Fold::lines);
    }

    @Override
    public boolean scroll(long count) {
        return walk(lines -> {
            RowPosition before = top.get(lines);
            RowPosition line = lines.lineOf(before);
            if (lines.layout().isRendered()) {
                top.set(lines, lines.move(line, Math.max(-MOST_ROWS_SCROLLED, Math.min(count, MOST_ROWS_SCROLLED))));
                scrolledOver = sceneOf(lines);
            } else if (Math.abs(count) > (lines.added() == null ? 10L * lines.height() : MOST_ROWS_SCROLLED)) {
                top.set(lines, lines.lineAt(Lines.move(lines.text(), line.place(), count)));
            } else {
                top.set(lines, new TopRowChoice(lines).beyondFiller(lines.move(line, count), count > 0));
            }
            RowPosition after = top.get(lines);
            return after.isBefore(before) || before.isBefore(after);
        });
    }

    @Override
    public void place(long inLine, Place place) {
        walk(lines -> {
            RowPosition line = lines.lineAt(lines.rowShowing(inLine));
            top.set(
                    lines,
                    switch (place) {
                        case TOP -> line;
                        case MIDDLE -> new TopRowChoice(lines).centring(line, true);
                        case BOTTOM -> new TopRowChoice(lines).ending(line);
                    });
            return lines;
        });
    }

    @Override
    public Row rowAt(long offset) {
        return walk(lines -> lines.row(lines.rowShowing(offset)));
    }

    @Override
    public int gutter() {
        return Gutter.of(window, layers, layout.showedBytes()).width();
    }

    @Override
    public int indentOf(Row row) {
        return isRendered() ? 0 : Labels.width(Continuation.before(window, row, width()));
    }

    @Override
    public long leftColumn() {
        return leftColumn;
    }

    @Override
    public void setLeftColumn(long column) {
        leftColumn = Math.max(0, column);
        laidOut = null;
    }

    @Override
    public boolean isRendered() {
        return layout.peek().isRendered();
    }

    @Override
    public boolean showsBytes() {
        return layout.peek().showsBytes();
    }

    @Override
    public boolean runKey(int key, long count) {
        return layout.runKey(key, count);
    }

    @Override
    public <T> T withLayout(BiFunction<Layout, Text, T> work) {
        if (layout.isInUse()) {
            return layout.use(shown -> work.apply(shown, window.buffer().text()));
        }
        try {
            return layout.use(shown -> {
                laidOut = new HashMap<>();
                return work.apply(shown, window.buffer().text());
            });
        } finally {
            laidOut = null;
        }
    }

    private void changed(Change change) {
        layout.forgetFrom(change.at());
        top.follow(change);
    }

    private Scene sceneOf(LineWalker lines) {
        return new Scene(lines.layout(), lines.text(), window.cursor());
    }

    private int width() {
        return Math.max(1, window.area().width() - gutter());
    }

    private LineWalker walker(Layout shown, Text text) {
        return new LineWalker(
                text,
                shown,
                Math.max(1, window.area().height()),
                laidOut == null ? new HashMap<>() : laidOut,
                decorations.isEmpty() && !layers.hasAny(window.buffer()) && !Rewrapping.isWanted(window.settings())
                        ? null
                        : AddedRows.of(window, decorations, annotations(shown)));
    }

    private RowAnnotations annotations(Layout shown) {
        return new RowAnnotations(layers, window.buffer(), shown, width());
    }

    private <T> T walk(Function<LineWalker, T> work) {
        boolean owed = unwatchedReveals > MOST_UNWATCHED_REVEALS;
        unwatchedReveals = 0;
        return withLayout((shown, text) -> work.apply(owed ? reveal(walker(shown, text)) : walker(shown, text)));
    }
}
