package org.vireo.vi.core;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;

/**
 * Some columns of some lines.
 *
 * @param right the last column, or {@link Window#LINE_END}
 */
public record Rectangle(Span lines, long left, long right, Columns columns) {
    /**
     * The characters of one line that lie at least partly in the rectangle.
     *
     * @param fromColumn where the first starts, which is left of the edge if a tab crosses it or the line is short
     * @param toColumn just past the last
     */
    public record Slice(long from, long to, long fromColumn, long toColumn) {}

    public static Rectangle between(Vi vi, long corner, long other) {
        Text text = vi.text();
        Columns columns = vi.columns();
        Span lines = new Span(text.lineStart(Math.min(corner, other)), Lines.next(text, Math.max(corner, other)));
        return new Rectangle(
                lines,
                Math.min(columns.of(text, corner), columns.of(text, other)),
                Math.max(columns.lastOf(text, corner), columns.lastOf(text, other)),
                columns);
    }

    public Rectangle withColumns(long newLeft, long newRight) {
        return new Rectangle(lines, newLeft, newRight, columns);
    }

    public List<Slice> rows(Text text) {
        List<Slice> rows = new ArrayList<>();
        for (long line = lines.from(); line < lines.to(); line = text.lineEnd(line) + 1) {
            long from = columns.offsetAt(text, line, left);
            long last = columns.offsetAt(text, line, right);
            long to = text.byteAt(last) == '\n' ? last : Chars.next(text, last);
            rows.add(new Slice(from, to, columns.of(text, from), columns.of(text, to)));
        }
        return rows;
    }

    /** Whether a line ends before the left edge. */
    public boolean isShort(Slice row) {
        return row.toColumn() < left;
    }

    /** Spaces for the columns of a row's first character that lie left of the edge. */
    public String before(Slice row) {
        return row.from() == row.to() ? "" : " ".repeat((int) (left - row.fromColumn()));
    }

    /** Spaces for the columns of a row's last character that lie right of the edge. */
    public String after(Slice row) {
        return " ".repeat((int) Math.max(0, row.toColumn() - 1 - right));
    }
}
