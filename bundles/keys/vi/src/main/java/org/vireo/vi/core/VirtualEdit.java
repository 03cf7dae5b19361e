package org.vireo.vi.core;

import java.util.List;
import org.vireo.api.buffer.Shape;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;

/** The cursor where there is no character: beyond a line's end, or inside a tab. See the option {@code virtualedit}. */
public record VirtualEdit(Vi vi) {
    public static final Option OPTION = Option.someOf(
                    "virtualedit ve",
                    Option.Scope.GLOBAL,
                    List.of("block", "insert", "all", "onemore", "none", "NONE"),
                    "",
                    "When the cursor may be where there is no character: in a block selection, while inserting, always, or just past a line's end.")
            .rated(Risk.HARMLESS);

    /** A count could otherwise ask for more blanks than there is memory. */
    private static final long LAST_COLUMN = 1 << 20;

    /** Whether the cursor now moves by columns. */
    public boolean isOn() {
        if (vi.settings().string("virtualedit").isEmpty()) {
            return false;
        }
        boolean inBlock = vi.window()
                .selection()
                .filter(selection -> selection.shape() == Shape.BLOCK)
                .isPresent();
        return has("all")
                || (inBlock && has("block"))
                || (has("insert") && vi.get(Modes.class).now().matches("i|Rv?"));
    }

    /** Whether a block is a whole rectangle, however short its lines. */
    public boolean squaresBlocks() {
        return has("all") || has("block");
    }

    /** Whether the cursor may rest on a newline in normal mode. */
    public boolean passesLineEnd() {
        return has("all") || has("onemore");
    }

    public boolean has(String item) {
        return vi.settings().string("virtualedit").contains(item)
                && !vi.window().viewport().isRendered();
    }

    /** How far the cursor is into its tab, or beyond its line's end. */
    public long extra() {
        long columns = vi.window().virtualColumns().orElse(0);
        return columns > 0 && isBlankSpace(vi.cursor()) ? columns : 0;
    }

    public long column() {
        return vi.columns().of(vi.text(), vi.cursor()) + extra();
    }

    /** The column so many steps to the right, or to the left if negative. A wide character is one step. */
    public long columnAfter(long steps) {
        Text text = vi.text();
        long at = vi.cursor();
        long start = vi.columns().of(text, at);
        long column = start + extra();
        long left = Math.abs(steps);
        for (; steps > 0 && left > 0 && text.byteAt(at) != '\n'; left--) {
            long next = start + vi.columns().width(text, at, start);
            column = text.byteAt(at) == '\t' ? column + 1 : next;
            if (column == next) {
                start = next;
                at = Chars.next(text, at);
            }
        }
        for (; steps < 0 && left > 0 && column > 0; left--) {
            if (column == start) {
                at = Chars.previous(text, at);
                start = text.byteAt(at) == '\t'
                        ? vi.columns().of(text, at)
                        : start - vi.columns().width(text, at, 0);
            }
            column = isBlankSpace(at) ? column - 1 : start;
        }
        return steps > 0 ? column + left : column;
    }

    /** How far a column is into the tab, or beyond the line's end, that lies at an offset. */
    public long extraAt(long offset, long column) {
        return isBlankSpace(offset)
                ? Math.max(0, Math.min(column - vi.columns().of(vi.text(), offset), LAST_COLUMN))
                : 0;
    }

    public void moveTo(long inLine, long column) {
        long at = vi.columns().offsetAt(vi.text(), inLine, column);
        vi.moveTo(at);
        vi.window().setVirtualColumns(column == Window.LINE_END ? 0 : extraAt(at, column));
    }

    /** Starts a selection at the cursor. */
    public void select(Shape shape) {
        // Until now, a cursor on a tab may have been shown at its end.
        boolean atTabEnd = !isOn() && vi.text().byteAt(vi.cursor()) == '\t';
        vi.window().select(new Selection(shape, vi.cursor()));
        if (isOn()) {
            vi.window()
                    .setVirtualColumns(
                            atTabEnd ? extraAt(vi.cursor(), vi.columns().lastOf(vi.text(), vi.cursor())) : extra());
            vi.window().setAnchorVirtualColumns(extra());
        }
    }

    /** Goes to the other end of a selection or, if {@code sidesOnly}, to the other side of a block. */
    public void swapEnds(Selection selection, boolean sidesOnly) {
        long cursor = vi.cursor();
        long cursorColumn = column();
        long anchorColumn = vi.columns().of(vi.text(), selection.anchor())
                + vi.window().anchorVirtualColumns().orElse(0);
        moveTo(sidesOnly ? selection.anchor() : cursor, cursorColumn);
        select(selection.shape());
        moveTo(sidesOnly ? cursor : selection.anchor(), anchorColumn);
    }

    /** Puts spaces where the cursor's virtual columns are, so that text can go in there. */
    public void makeReal() {
        if (extra() > 0) {
            makeReal(0);
        }
    }

    /** The same, and beyond the line's end for so many columns from the cursor on. A tab there always becomes spaces. */
    public void makeReal(long columns) {
        long at = vi.cursor();
        long extra = extra();
        if (vi.text().byteAt(at) == '\t') {
            splitTab(at);
        } else if (vi.text().byteAt(at) == '\n' && extra + columns > 0) {
            vi.replace(at, at, vi.repeated(Text.of(" "), extra + columns));
        }
        vi.moveTo(at + extra);
    }

    /** The characters of a selection, of which each end may take only a part of a tab. */
    public Region cutSelected(Region region, long anchor) {
        Text text = vi.text();
        long anchorExtra = vi.window().anchorVirtualColumns().orElse(0);
        boolean anchorFirst = anchor < vi.cursor() || (anchor == vi.cursor() && anchorExtra <= extra());
        long last = Math.max(anchor, vi.cursor());
        long intoLast = (anchorFirst ? extra() : anchorExtra) + 1;
        boolean endsWithin = text.byteAt(last) == '\n'
                ? vi.goalColumn() != Window.LINE_END
                : text.byteAt(last) == '\t'
                        && intoLast
                                < vi.columns().width(text, last, vi.columns().of(text, last));
        Region whole = endsWithin ? Region.ofCharacters(text, region.start(), last, last, false) : region;
        return cut(whole, anchorFirst ? anchorExtra : extra(), endsWithin ? intoLast : 0);
    }

    /**
     * A region of characters that starts so far into its first and ends so far into the one after its last. A tab that
     * is cut through becomes spaces.
     */
    public Region cut(Region region, long intoStart, long intoEnd) {
        boolean oneTab = region.start() == region.end();
        long start = region.start();
        long end = region.end();
        boolean cutsStart = intoStart > 0 && vi.text().byteAt(start) == '\t';
        boolean cutsEnd = intoEnd > 0 && vi.text().byteAt(end) == '\t';
        if (!cutsStart && !cutsEnd) {
            return region;
        }
        if (cutsEnd) {
            splitTab(end);
            end += intoEnd;
        }
        if (cutsStart) {
            end += oneTab && cutsEnd ? 0 : splitTab(start);
            start += intoStart;
        }
        return Region.ofCharacters(vi.text(), start, Math.max(start, end), Math.max(start, end - 1), region.far());
    }

    /** Returns how much longer the text has grown. */
    private long splitTab(long at) {
        int width = vi.columns().width(vi.text(), at, vi.columns().of(vi.text(), at));
        vi.replace(at, at + 1, " ".repeat(width));
        return width - 1L;
    }

    private boolean isBlankSpace(long at) {
        return vi.text().byteAt(at) == '\t' || vi.text().byteAt(at) == '\n';
    }
}
