package org.vireo.vi.operator;

import java.util.List;
import java.util.function.LongFunction;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Shape;
import org.vireo.api.edit.Editing;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.window.Window;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.insert.Insert;

/** Rectangles of text. A tab or wide character that an edge cuts through turns into spaces. */
public final class Blocks {
    private Blocks() {}

    /** {@code I} and {@code A}: what is typed in the first line is then put in the others. */
    public static void insert(Request request, Rectangle block, boolean after) {
        Vi vi = request.vi();
        long column = !after ? block.left() : block.right() == Window.LINE_END ? Window.LINE_END : block.right() + 1;
        long corner = vi.cursor();
        Rectangle edge = block.withColumns(column, column);
        Rectangle.Slice first = edge.rows(vi.text()).get(0);
        boolean pad = after && column != Window.LINE_END && edge.isShort(first);
        if (pad) {
            vi.replace(first.from(), first.from(), " ".repeat((int) (column - first.toColumn())));
        }
        moveToColumn(vi, first.from(), column);
        if (typeInAll(
                request,
                edge,
                Lines.between(
                                vi.text(),
                                block.lines().from(),
                                block.lines().to() + (pad ? column - first.toColumn() : 0))
                        - 1,
                after,
                request.count())) {
            if (vi.virtual().squaresBlocks()) {
                vi.virtual().moveTo(block.lines().from(), block.left());
            } else {
                vi.moveTo(corner);
            }
            vi.buffer().marks().set('[', corner);
        }
    }

    static void change(Request request, Rectangle block) {
        Vi vi = request.vi();
        List<Rectangle.Slice> rows = block.rows(vi.text());
        long others = rows.size() - 1L;
        remove(vi, block);
        if (!block.before(rows.get(0)).isEmpty() && !vi.virtual().squaresBlocks()) {
            // Where only a part of a tab is left at the line's end, Vim types before its last column.
            vi.moveTo(Lines.onCharacter(vi.text(), vi.cursor()));
        }
        if (others == 0) {
            Insert.run(request, Insert.Style.PLAIN, 1);
        } else {
            typeInAll(request, block.withColumns(block.left(), block.left()), others, false, 1);
        }
    }

    private static boolean typeInAll(Request request, Rectangle edge, long others, boolean padShort, long count) {
        Vi vi = request.vi();
        Text typed = Insert.run(request, Insert.Style.PLAIN, count).orElse(Text.EMPTY);
        Text text = vi.text();
        if (typed.isEmpty() || text.lineStart(vi.cursor()) != edge.lines().from()) {
            return false;
        }
        long cursor = vi.cursor();
        Span below = new Span(Lines.next(text, cursor), Lines.next(text, Lines.move(text, cursor, others)));
        try (Buffer.Batch batch = vi.buffer().batch()) {
            for (Rectangle.Slice row : new Rectangle(below, edge.left(), edge.right(), edge.columns()).rows(text)) {
                if (edge.left() == Window.LINE_END) {
                    batch.replace(row.to(), row.to(), typed);
                } else if (padShort || !edge.isShort(row)) {
                    edge.insert(batch, text, row, typed.string());
                }
            }
        }
        vi.buffer().marks().set('.', below.from());
        vi.moveTo(cursor);
        return true;
    }

    /** Puts text at a block's left edge, in its first line and so many more, but for those that end before it. */
    static void insertInEach(Vi vi, Rectangle block, long others, Text inserted) {
        Text text = vi.text();
        long first = block.lines().from();
        Span lines = new Span(first, Lines.next(text, Lines.move(text, first, others)));
        Rectangle edge = new Rectangle(lines, block.left(), block.left(), block.columns());
        try (Buffer.Batch batch = vi.editable().batch()) {
            for (Rectangle.Slice row : edge.rows(text)) {
                if (!edge.isShort(row)) {
                    batch.replace(row.from(), row.from(), inserted);
                }
            }
        }
    }

    static Clip clip(Vi vi, Rectangle block) {
        Clip clip = block.clip(vi.text(), vi.get(Buffers.class).newText());
        if (!vi.virtual().squaresBlocks() || block.right() == Window.LINE_END) {
            return clip;
        }
        TextBuilder square = vi.get(Buffers.class).newText();
        long from = 0;
        for (Rectangle.Slice row : block.rows(vi.text())) {
            long end = clip.text().lineEnd(from);
            square.append(clip.text().slice(Math.max(0, from - 1), end));
            square.repeat(Text.of(" "), block.isShort(row) ? 0 : Math.max(0, block.right() + 1 - row.toColumn()));
            from = end + 1;
        }
        return new Clip(square.build(), Shape.BLOCK, clip.width());
    }

    /** Under {@code virtualedit}, fills short lines out to a block's right edge. Returns the block in the new text. */
    static Rectangle squared(Vi vi, Rectangle block) {
        if (!vi.virtual().squaresBlocks() || block.right() == Window.LINE_END) {
            return block;
        }
        Text text = vi.editable().text();
        try (Buffer.Batch batch = vi.buffer().batch()) {
            for (Rectangle.Slice row : block.rows(text)) {
                if (row.toColumn() <= block.right()) {
                    batch.replace(row.to(), row.to(), vi.repeated(Text.of(" "), block.right() + 1 - row.toColumn()));
                }
            }
        }
        Span lines =
                new Span(block.lines().from(), block.lines().to() + vi.text().length() - text.length());
        return new Rectangle(lines, block.left(), block.right(), block.columns());
    }

    private static void moveToColumn(Vi vi, long inLine, long column) {
        if (vi.virtual().squaresBlocks()) {
            vi.virtual().moveTo(inLine, column);
        } else {
            vi.moveTo(vi.columns().offsetAt(vi.text(), inLine, column));
        }
    }

    static void remove(Vi vi, Rectangle block) {
        fill(vi, block, width -> "");
    }

    /** Replaces what each row has in the rectangle, given its width, and puts the cursor at the top left. */
    static void fill(Vi vi, Rectangle block, LongFunction<String> content) {
        vi.buffer().history().touch();
        block.fill(vi.editable(), content);
        moveToColumn(vi, block.lines().from(), block.left());
        vi.buffer().marks().set('.', vi.cursor());
        vi.buffer().marks().set('[', vi.cursor());
    }
    /** Widens or narrows the blanks at the left edge. */
    static void shift(Vi vi, Rectangle block, long columns) {
        long corner = vi.cursor();
        Text text = vi.text();
        try (Buffer.Batch batch = vi.editable().batch()) {
            for (Rectangle.Slice row : block.rows(text)) {
                if (!block.isShort(row) && !Lines.isEmpty(text, row.from())) {
                    long from = columns > 0 ? Chars.skipBlanksBack(text, row.from()) : row.from();
                    long to = Chars.skipBlanks(text, row.from());
                    long start = block.columns().of(text, from);
                    long end = Math.max(block.left(), block.columns().of(text, to) + columns);
                    batch.replace(from, to, Text.of(vi.get(Editing.class).fill(vi.buffer(), start, end)));
                }
            }
        }
        vi.moveTo(Math.min(corner, vi.text().lineEnd(block.lines().from())));
    }

    /** Puts a block with its top left at an offset, adding lines if the buffer has too few. */
    static void put(Vi vi, long at, Clip clip, long count) {
        Rectangle.put(vi.buffer(), at, clip, count);
        vi.moveTo(at);
        vi.buffer().marks().set('[', at);
        vi.buffer().marks().set('.', at);
    }
}
