package org.vireo.api.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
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

    public static Rectangle between(Text text, Columns columns, long corner, long other) {
        Span lines = new Span(text.lineStart(Math.min(corner, other)), Lines.next(text, Math.max(corner, other)));
        return new Rectangle(
                lines,
                Math.min(columns.of(text, corner), columns.of(text, other)),
                Math.max(columns.lastOf(text, corner), columns.lastOf(text, other)),
                columns);
    }

    /** Between a window's cursor and an anchor, either of which may have virtual columns. */
    public static Rectangle selectedIn(Window window, long anchor) {
        Text text = window.buffer().text().isEmpty()
                ? Text.NEWLINE
                : window.buffer().text();
        Columns columns = new Columns(window.settings().get(OptionKeys.TABSTOP));
        Span one = columnsOf(text, columns, anchor, window.anchorVirtualColumns());
        Span other = columnsOf(text, columns, window.cursor(), window.virtualColumns());
        Span lines = new Span(
                text.lineStart(Math.min(anchor, window.cursor())), Lines.next(text, Math.max(anchor, window.cursor())));
        return new Rectangle(lines, Math.min(one.from(), other.from()), Math.max(one.to(), other.to()) - 1, columns);
    }

    private static Span columnsOf(Text text, Columns columns, long at, OptionalLong virtual) {
        long first = columns.of(text, at) + virtual.orElse(0);
        return new Span(
                first, first + (virtual.isPresent() && text.byteAt(at) == '\t' ? 1 : columns.width(text, at, first)));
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

    /** What it holds, gathered in a builder. A tab or wide character that an edge cuts through gives spaces. */
    public Clip clip(Text text, TextBuilder clip) {
        List<Slice> rows = rows(text);
        long last = right == Window.LINE_END
                ? rows.stream().mapToLong(Slice::toColumn).max().orElse(0) - 1
                : right;
        String separator = "";
        for (Slice row : rows) {
            long padding = last - left + (right == Window.LINE_END ? 2 : 1);
            clip.append(separator).append(isShort(row) ? " ".repeat((int) Math.max(0, padding)) : "");
            long column = row.fromColumn();
            for (long at = row.from(); at < row.to(); at = Chars.next(text, at)) {
                long next = column + columns.width(text, at, column);
                long inside = Math.min(next, last + 1) - Math.max(column, left);
                clip.append(
                        inside == next - column
                                ? text.slice(at, Chars.next(text, at))
                                : Text.of(" ".repeat((int) inside)));
                column = next;
            }
            separator = "\n";
        }
        return new Clip(clip.build(), Shape.BLOCK, Math.max(1, last - left + 1));
    }

    /** Replaces what each row has in it with what a function makes of that part's width. */
    public void fill(Buffer buffer, LongFunction<String> content) {
        try (Buffer.Batch batch = buffer.batch()) {
            for (Slice row : rows(buffer.text())) {
                if (row.from() < row.to()) {
                    long width = row.toColumn() - left - after(row).length();
                    batch.replace(row.from(), row.to(), Text.of(before(row) + content.apply(width) + after(row)));
                }
            }
        }
    }

    /** Puts a string at the left edge of a row, padding a short line and splitting a tab. */
    public void insert(Buffer.Batch batch, Text text, Slice row, String string) {
        String before = " ".repeat((int) (left - row.fromColumn()));
        boolean splitsTab = !before.isEmpty() && text.byteAt(row.from()) == '\t';
        batch.replace(
                row.from(),
                row.from() + (splitsTab ? 1 : 0),
                Text.of(before + string + (splitsTab ? " ".repeat((int) (row.toColumn() - left)) : "")));
    }

    /** Puts copies of a block side by side, with its top left at an offset, adding lines if the buffer has too few. */
    public static void put(Buffer buffer, long at, Clip clip, long count) {
        String[] pieces = clip.text().string().split("\n", -1);
        if (count * (clip.width() + 1) * pieces.length > Integer.MAX_VALUE / 16) {
            throw new EditorException("That count would make too large a block");
        }
        Columns columns = new Columns(buffer.settings().get(OptionKeys.TABSTOP));
        Text text = buffer.text();
        long column = columns.of(text, at);
        long present = text.isEmpty()
                ? 0
                : 1 + Lines.between(text, text.lineStart(at), Lines.move(text, at, pieces.length - 1L));
        if (present < pieces.length) {
            buffer.insert(text.length(), Text.of("\n".repeat((int) (pieces.length - present))));
            text = buffer.text();
        }
        Span lines = new Span(text.lineStart(at), Lines.next(text, Lines.move(text, at, pieces.length - 1L)));
        Rectangle edge = new Rectangle(lines, column, column, columns);
        List<Slice> rows = edge.rows(text);
        try (Buffer.Batch batch = buffer.batch()) {
            for (int index = 0; index < pieces.length; index++) {
                Text piece = Text.of(pieces[index]);
                String padded =
                        pieces[index] + " ".repeat((int) Math.max(0, clip.width() - columns.of(piece, piece.length())));
                Slice row = rows.get(index);
                edge.insert(
                        batch,
                        text,
                        row,
                        padded.repeat((int) count - 1) + (row.from() == row.to() ? pieces[index] : padded));
            }
        }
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
