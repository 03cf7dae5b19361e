package org.vireo.workbench.windows;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;

/** Holds a mode's layout to its contract, so that nothing downstream need doubt a row. */
final class CheckedLayout implements Layout {
    private final String mode;
    private final Layout layout;
    private final boolean rendered;
    private final boolean bytes;
    private final boolean keys;
    private final boolean bounded;
    private volatile boolean discarded;

    CheckedLayout(String mode, Layout layout) {
        this.mode = mode;
        this.layout = layout;
        rendered = layout.isRendered();
        bytes = layout.showsBytes();
        bounded = layout.isBounded();
        keys = overridesRunKey(layout);
    }

    private static boolean overridesRunKey(Layout layout) {
        try {
            return layout.getClass().getMethod("runKey", int.class, long.class).getDeclaringClass() != Layout.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("Every layout has runKey", e);
        }
    }

    /** Whether it overrides {@link #runKey}. One that does not is spared a change of threads at every command. */
    boolean hasKeys() {
        return keys;
    }

    /** From now on every answer throws, so that a thread which was given up on cannot go on to use it. */
    void discard() {
        discarded = true;
    }

    @Override
    public Row row(Text text, long start) {
        Row row = layout.row(text, start);
        long end = end(text);
        require(row.start() == start, "a row other than the one asked for");
        require(start >= end || (row.next() > start && row.next() <= end), "a row that does not lead to the next");
        Cell[] cells = row.cells().toArray(new Cell[0]);
        long length = text.length();
        for (Cell cell : cells) {
            require(cell.offset() >= 0 && cell.offset() <= length, "a cell outside the text");
            require((cell.width() == 1 || cell.width() == 2) && !cell.glyph().isEmpty(), "a cell of no proper width");
            require(cell.face() != null, "a cell with no face");
        }
        return new Row(
                start, start >= end ? end : row.next(), row.endsLine() || row.next() >= end, Arrays.asList(cells));
    }

    @Override
    public long rowStart(Text text, long place) {
        long within = rendered ? Math.max(0, Math.min(place, end(text) - 1)) : place;
        return upTo(within, layout.rowStart(text, within), "a row that does not hold the place asked for");
    }

    @Override
    public long column(Text text, long offset) {
        return upTo(Long.MAX_VALUE, layout.column(text, offset), "a negative column");
    }

    @Override
    public void forgetFrom(long offset) {
        layout.forgetFrom(offset);
    }

    @Override
    public boolean isRendered() {
        return rendered;
    }

    @Override
    public boolean isBounded() {
        return bounded;
    }

    @Override
    public boolean showsBytes() {
        return bytes;
    }

    @Override
    public boolean isPadding(Text text, Cell cell) {
        return layout.isPadding(text, cell);
    }

    @Override
    public int cursorColumn(Text text, Row row, long offset) {
        return (int) upTo(Integer.MAX_VALUE, layout.cursorColumn(text, row, offset), "a negative column");
    }

    @Override
    public long placeOf(Text text, long offset) {
        return upTo(end(text), layout.placeOf(text, offset), "a place outside the page");
    }

    @Override
    public long offsetOf(Text text, long place) {
        return upTo(text.length(), layout.offsetOf(text, place), "an offset outside the text");
    }

    @Override
    public long end(Text text) {
        return upTo(rendered ? Long.MAX_VALUE : text.length(), layout.end(text), "an end outside the text");
    }

    @Override
    public Optional<String> title(Text text) {
        return layout.title(text);
    }

    @Override
    public OptionalLong anchor(Text text, String name) {
        OptionalLong found = layout.anchor(text, name);
        upTo(text.length(), found.orElse(0), "an anchor outside the text");
        return found;
    }

    @Override
    public Optional<String> linkAt(Text text, long offset) {
        return layout.linkAt(text, offset);
    }

    @Override
    public boolean runKey(int key, long count) {
        return layout.runKey(key, count);
    }

    private long upTo(long most, long answer, String otherwise) {
        require(answer >= 0 && answer <= most, otherwise);
        return answer;
    }

    private void require(boolean sound, String otherwise) {
        if (!sound || discarded) {
            throw new EditorException(mode + " gave " + otherwise);
        }
    }
}
