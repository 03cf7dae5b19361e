package org.vireo.display.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** Continues a long line on the rows below. No character is split, and tab stops count from the row's start. */
final class WrappedLayout implements Layout {
    private static final int LANDMARK_BYTES = 1 << 12;
    private static final int USUAL_CELLS = 40;

    private final CharacterCells lettering;
    private final int width;
    /** Row starts within long lines, so that finding a row does not mean walking from its line's start. */
    private final TreeSet<Long> landmarks = new TreeSet<>();

    WrappedLayout(Page page) {
        lettering = new CharacterCells(page.settings());
        width = page.width();
    }

    @Override
    public Row row(Text text, long start) {
        List<Cell> cells = new ArrayList<>(USUAL_CELLS);
        long next = walk(text, start, cells);
        return new Row(start, Math.min(next, text.length()), text.byteAt(next - 1) == '\n', cells);
    }

    @Override
    public long rowStart(Text text, long offset) {
        Long known = landmarks.floor(offset);
        long start = Math.max(text.lineStart(offset), known == null ? 0 : known);
        long landmark = start;
        for (long next = skip(text, start, offset); next <= offset; ) {
            start = next;
            if (start - landmark >= LANDMARK_BYTES) {
                landmark = start;
                landmarks.add(start);
                next = skip(text, start, offset);
            } else {
                next = walk(text, start, null);
            }
        }
        return start;
    }

    /**
     * Where a later row starts: after the full rows of plain bytes that lie before a limit or, if there is none, the
     * next.
     */
    private long skip(Text text, long start, long limit) {
        int rows = (lettering.skim(text, start, limit) - 1) / width;
        return rows > 0 ? start + (long) rows * width : walk(text, start, null);
    }

    @Override
    public long column(Text text, long offset) {
        return 0;
    }

    @Override
    public void forgetFrom(long offset) {
        // A change can also alter the width of the character before it, by completing or combining with it.
        landmarks.tailSet(offset - Long.BYTES).clear();
    }

    /** Goes along one row, drawing it if asked to, and returns where the next starts. */
    private long walk(Text text, long start, @Nullable List<Cell> cells) {
        long at = start;
        for (int column = 0; ; ) {
            int value = text.byteAt(at);
            if (column < width && lettering.isPlain(text, at)) {
                if (cells != null) {
                    cells.add(Cell.of((char) value, "normal", at));
                }
                column++;
                at++;
                continue;
            }
            int wanted = lettering.width(text, at, column);
            int taken = value == '\t' && column < width ? Math.min(wanted, width - column) : wanted;
            if (column + taken > width && column > 0 && taken > 0) {
                return at;
            }
            if (cells != null) {
                lettering.draw(cells, text, at, taken);
            }
            if (value == '\n') {
                return at + 1;
            }
            column += taken;
            at = Chars.next(text, at);
        }
    }
}
