package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Lays out lines whose parts may be restyled, replaced or hidden. Places are offsets, so rows break between them. */
final class SpanLayout implements Layout {
    /** A longer line is shown as it is, since all of a line is worked on to show any of it. */
    private static final int LONGEST_LINE = 1 << 16;

    private static final int REMEMBERED_LINES = 500;

    private final Page page;
    private final Layout plain;
    private final TabStops tabs;
    private final boolean revealing;
    private final BiFunction<String, LongSupplier, List<Styled>> styler;
    private final NavigableMap<Long, List<Row>> rowsByLine = new TreeMap<>();

    /**
     * The look of a part of a line, by string indexes.
     *
     * @param text what to show in its place; null for itself
     */
    record Styled(int from, int to, String face, @Nullable String text) {}

    /** @param styler gets a line, and the way to its number, which in a huge file is slow to find */
    SpanLayout(Page page, BiFunction<String, LongSupplier, List<Styled>> styler) {
        this.page = page;
        this.styler = styler;
        plain = page.plainLayout();
        tabs = page.settings().get(OptionKeys.TABSTOP);
        revealing = page.settings().get(OptionKeys.LIST);
    }

    @Override
    public Row row(Text text, long start) {
        if (isLong(text, start)) {
            return plain.row(text, start);
        }
        Row row = rowHolding(text, start);
        return page.wraps() ? row : scrolled(row);
    }

    @Override
    public long rowStart(Text text, long place) {
        return isLong(text, place)
                ? plain.rowStart(text, place)
                : rowHolding(text, place).start();
    }

    @Override
    public long column(Text text, long offset) {
        if (page.wraps() || isLong(text, offset)) {
            return plain.column(text, offset);
        }
        return rowHolding(text, offset).cells().stream()
                .filter(cell -> cell.offset() < offset)
                .mapToLong(Cell::width)
                .sum();
    }

    @Override
    public void forgetFrom(long offset) {
        plain.forgetFrom(offset);
        Long line = rowsByLine.floorKey(offset);
        rowsByLine.tailMap(line == null ? offset : line).clear();
    }

    @Override
    public boolean isRendered() {
        return true;
    }

    private boolean isLong(Text text, long offset) {
        return text.lineEnd(offset) - text.lineStart(offset) > LONGEST_LINE;
    }

    private Row rowHolding(Text text, long offset) {
        long start = text.lineStart(offset);
        List<Row> rows = rowsByLine.get(start);
        if (rows == null) {
            rows = breakRows(start, Lines.next(text, start), cellsOf(text, start));
            if (rowsByLine.size() == REMEMBERED_LINES) {
                rowsByLine.clear();
            }
            rowsByLine.put(start, rows);
        }
        return rows.stream().filter(row -> offset < row.next()).findFirst().orElse(rows.get(rows.size() - 1));
    }

    /** Where spans overlap, the one that starts first has its way. */
    private List<Cell> cellsOf(Text text, long start) {
        String line = Lines.string(text, start);
        long[] offsets = offsetsOf(line, start);
        Pen pen = new Pen();
        long at = start;
        for (Styled span : styler.apply(line, () -> text.lineOf(start))) {
            at = pen.copy(text, at, offsets[span.from()], "normal");
            long end = offsets[span.to()];
            if (span.text() == null || revealing) {
                at = pen.copy(text, at, end, span.face());
            } else if (at == offsets[span.from()]) {
                pen.replace(span.text(), at, span.face());
                at = end;
            }
        }
        at = pen.copy(text, at, offsets[line.length()], "normal");
        if (revealing) {
            pen.replace("$", at, "nontext");
        }
        return pen.cells;
    }

    /** The offset of each index of a line, and of its end. */
    private static long[] offsetsOf(String line, long start) {
        long[] offsets = new long[line.length() + 1];
        long offset = start;
        for (int index = 0; index < line.length(); ) {
            int codePoint = line.codePointAt(index);
            Arrays.fill(offsets, index, index + Character.charCount(codePoint), offset);
            index += Character.charCount(codePoint);
            offset += Utf8.length(codePoint);
        }
        offsets[line.length()] = offset;
        return offsets;
    }

    /** Cells of one offset stay together; those that not even a row of their own could hold are cut. */
    private List<Row> breakRows(long lineStart, long nextLine, List<Cell> cells) {
        long width = page.wraps() ? page.width() : Long.MAX_VALUE;
        List<Row> rows = new ArrayList<>();
        List<Cell> row = new ArrayList<>();
        long start = lineStart;
        long column = 0;
        for (int first = 0, end = 0; first < cells.size(); first = end) {
            long offset = cells.get(first).offset();
            long wanted = 0;
            while (end < cells.size() && cells.get(end).offset() == offset) {
                wanted += cells.get(end++).width();
            }
            if (column > 0 && column + wanted > width) {
                rows.add(new Row(start, offset, false, row));
                row = new ArrayList<>();
                start = offset;
                column = 0;
            }
            for (Cell cell : cells.subList(first, end)) {
                column += cell.width();
                if (column <= width) {
                    row.add(cell);
                }
            }
        }
        rows.add(new Row(start, nextLine, true, row));
        return rows;
    }

    private Row scrolled(Row whole) {
        long left = page.leftColumn().getAsLong();
        List<Cell> cells = new ArrayList<>();
        long column = 0;
        for (Cell cell : whole.cells()) {
            long next = column + cell.width();
            if (next > left && next <= left + page.width()) {
                cells.add(column < left ? Cell.of('<', "nontext", cell.offset()) : cell);
            }
            column = next;
        }
        return new Row(whole.start(), whole.next(), true, cells);
    }

    /** Gathers one line's cells, counting columns for its tabs. */
    private final class Pen {
        private final List<Cell> cells = new ArrayList<>();
        private long column;

        /** Shows source from one offset up to another, and returns where it stopped. */
        long copy(Text text, long from, long to, String face) {
            long at = from;
            for (; at < to; at = Chars.next(text, at)) {
                add(text, at, at, face);
            }
            return at;
        }

        void replace(String replacement, long offset, String face) {
            Text text = Text.of(replacement.substring(0, Math.min(replacement.length(), LONGEST_LINE)));
            for (long at = 0; at < text.length(); at = Chars.next(text, at)) {
                add(text, at, offset, face);
            }
        }

        private void add(Text text, long at, long offset, String face) {
            List<Cell> made = new ArrayList<>();
            if (text.byteAt(at) == '\t' && !revealing) {
                made.addAll(Collections.nCopies((int) (tabs.after(column) - column), Cell.of(' ', face, offset)));
            } else {
                Cell.addCharacter(made, text, at, face);
            }
            for (Cell cell : made) {
                cells.add(new Cell(cell.glyph(), cell.width(), cell.face(), offset));
                column += cell.width();
            }
        }
    }
}
