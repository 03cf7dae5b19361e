package org.vireo.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Row;
import org.vireo.api.text.Change;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;

/** Remembers where a window has scrolled to. */
final class ScrollingViewport implements Viewport {
    private static final int NARROWEST_GUTTER = 4;
    private static final int UNINDEXED_GUTTER = 8;

    private final Window window;
    private final WindowLayout layout;
    private Mark top;
    private Subscription changes;
    private long leftColumn;

    ScrollingViewport(Editor editor, Window window, Buffer buffer) {
        this.window = window;
        layout = new WindowLayout(editor, window, () -> leftColumn);
        top = buffer.marks().track(0);
        changes = buffer.onChange(this::changed);
    }

    void attach(Buffer buffer) {
        top.close();
        changes.close();
        layout.reset();
        top = buffer.marks().track(0);
        changes = buffer.onChange(this::changed);
        leftColumn = 0;
    }

    void dispose() {
        top.close();
        changes.close();
        layout.dispose();
    }

    void setTop(long offset) {
        top.moveTo(offset);
    }

    @Override
    public void reveal() {
        long cursor = window.cursor();
        setTop(walk(lines ->
                lines.topShowing(top.offset(), cursor, window.settings().number("scrolloff"))));
        if (window.settings().flag("wrap")) {
            leftColumn = 0;
            return;
        }
        long column = walk(lines -> lines.layout().column(lines.text(), cursor));
        long last = column + (Chars.at(window.buffer().text(), cursor) < 0x80 ? 0 : 1);
        long step = Math.min(window.settings().number("sidescroll"), Math.max(1, width() / 2));
        if (column < leftColumn) {
            leftColumn = column < width() / 2 ? 0 : column / step * step;
        } else if (last >= leftColumn + width()) {
            leftColumn = Math.min(column, (last - width() + step) / step * step);
        }
    }

    @Override
    public List<Row> rows() {
        return walk(lines -> lines.rowsFrom(lines.layout().rowStart(lines.text(), top.offset())));
    }

    @Override
    public List<Long> lines() {
        List<Long> starts = new ArrayList<>();
        long start = top();
        for (Row row : rows()) {
            if (row.endsLine()) {
                starts.add(start);
                start = row.next();
            }
        }
        return starts.isEmpty() ? List.of(start) : starts;
    }

    @Override
    public long top() {
        return walk(lines -> lines.layout().rowStart(lines.text(), top.offset()));
    }

    @Override
    public boolean scroll(long count) {
        long before = top();
        setTop(walk(lines -> {
            long line = lines.lineStart(before);
            if (Math.abs(count) > 10L * lines.height()) {
                return Lines.move(lines.text(), line, count);
            }
            for (long step = 0; step < count && lines.next(line) < lines.text().length(); step++) {
                line = lines.next(line);
            }
            for (long step = 0; step > count; step--) {
                line = lines.previous(line);
            }
            return line;
        }));
        return top() != before;
    }

    @Override
    public void place(long inLine, Place place) {
        setTop(walk(lines -> switch (place) {
            case TOP -> lines.lineStart(inLine);
            case MIDDLE -> lines.centring(lines.lineStart(inLine), true);
            case BOTTOM -> lines.ending(lines.lineStart(inLine));
        }));
    }

    @Override
    public Row rowAt(long offset) {
        return walk(lines -> lines.layout().row(lines.text(), lines.layout().rowStart(lines.text(), offset)));
    }

    @Override
    public int gutter() {
        if (!window.settings().flag("number")) {
            return 0;
        }
        Text text = window.buffer().text();
        int wanted = text.isIndexed()
                ? Math.max(NARROWEST_GUTTER, Long.toString(text.lineCount()).length() + 1)
                : UNINDEXED_GUTTER;
        return wanted < window.area().width() ? wanted : 0;
    }

    @Override
    public long leftColumn() {
        return leftColumn;
    }

    @Override
    public void setLeftColumn(long column) {
        leftColumn = Math.max(0, column);
    }

    private void changed(Change change) {
        layout.forgetFrom(change.at());
        // Lines put above the top line are the user's latest work, and belong on view.
        if (change.removed().isEmpty() && top.offset() == change.newEnd()) {
            top.moveTo(change.at());
        }
    }

    private int width() {
        return Math.max(1, window.area().width() - gutter());
    }

    private <T> T walk(Function<LineWalker, T> work) {
        return layout.use(
                width(),
                current -> work.apply(new LineWalker(
                        window.buffer().text(),
                        current,
                        Math.max(1, window.area().height()))));
    }
}
