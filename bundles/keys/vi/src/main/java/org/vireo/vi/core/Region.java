package org.vireo.vi.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Shape;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * What an operator works on. Motions and operators meet only through this.
 *
 * @param start where it starts, and where the cursor goes; for lines, somewhere in the first
 * @param end just past its last character
 * @param lines the whole lines that it touches
 * @param far whether a deletion goes to register 1 however small, as after a search
 * @param endsBeforeLine whether its motion went on to the start of the next line
 */
public record Region(
        Shape shape,
        long start,
        long end,
        Span lines,
        @Nullable Rectangle block,
        boolean far,
        boolean endsBeforeLine) {
    public Region endingBeforeLine() {
        return new Region(shape, start, end, lines, block, far, true);
    }

    public static Region ofLines(Text text, long start, long inLast) {
        Span lines = new Span(text.lineStart(start), Lines.next(text, inLast));
        return new Region(Shape.LINES, start, lines.to(), lines, null, false, false);
    }

    public static Region ofCharacters(Text text, long start, long end, long inLast, boolean far) {
        return new Region(
                Shape.CHARACTERS,
                start,
                end,
                new Span(text.lineStart(start), Lines.next(text, inLast)),
                null,
                far,
                false);
    }

    public static Region ofBlock(Text text, Rectangle block) {
        return new Region(
                Shape.BLOCK,
                block.columns().offsetAt(text, block.lines().from(), block.left()),
                block.lines().to(),
                block.lines(),
                block,
                false,
                false);
    }

    /** Its bytes, unless it is a block. */
    public Span span() {
        return shape == Shape.CHARACTERS ? new Span(start, end) : lines;
    }

    /** Its bytes, in one span or one for each row of a block. */
    public List<Span> spans(Text text) {
        return block == null
                ? List.of(span())
                : block.rows(text).stream()
                        .map(row -> new Span(row.from(), row.to()))
                        .toList();
    }
}
