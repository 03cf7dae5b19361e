package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Piece;
import org.vireo.api.display.Row;
import org.vireo.api.text.Chars;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;

/** Lays out rows of pieces. A place is a row's index, and a cell that only decorates has the text's length as its offset. */
final class PieceLayout implements Layout {
    private static final int MOST_MEGABYTES = 4;

    private final TabStops tabs;
    private final Function<Text, List<List<Piece>>> source;
    private @Nullable Text laidOut;
    private List<List<Piece>> rows = List.of();

    /** The offset that each piece starts at, with the first row that has such a piece. */
    private final NavigableMap<Long, Integer> starts = new TreeMap<>();

    PieceLayout(TabStops tabs, Function<Text, List<List<Piece>>> source) {
        this.tabs = tabs;
        this.source = source;
    }

    @Override
    public Row row(Text text, long start) {
        List<Cell> cells = new ArrayList<>();
        for (Piece piece : start < end(text) ? rows.get((int) start) : List.<Piece>of()) {
            add(cells, text, piece);
        }
        return new Row(start, start + 1, true, cells);
    }

    @Override
    public long rowStart(Text text, long place) {
        return place;
    }

    @Override
    public boolean isRendered() {
        return true;
    }

    @Override
    public boolean isPadding(Text text, Cell cell) {
        return cell.offset() == text.length();
    }

    /** Hidden text goes with the piece before it, unless only the one after it is in its line. */
    @Override
    public long placeOf(Text text, long offset) {
        refresh(text);
        Map.Entry<Long, Integer> before = starts.floorEntry(offset);
        Map.Entry<Long, Integer> after = starts.ceilingEntry(offset);
        if (before == null || after == null) {
            return before != null ? before.getValue() : after != null ? after.getValue() : 0;
        }
        boolean later = before.getKey() < text.lineStart(offset) && after.getKey() <= text.lineEnd(offset);
        return (later ? after : before).getValue();
    }

    @Override
    public long offsetOf(Text text, long place) {
        for (long row = place; row < end(text); row++) {
            for (Piece piece : rows.get((int) row)) {
                if (hasSource(text, piece)) {
                    return piece.from();
                }
            }
        }
        return starts.isEmpty() ? 0 : starts.lastKey();
    }

    @Override
    public long end(Text text) {
        refresh(text);
        return rows.size();
    }

    private void refresh(Text text) {
        if (text.equals(laidOut)) {
            return;
        }
        if (text.length() > MOST_MEGABYTES << 20) {
            throw new EditorException("the text is too large to lay out whole: over " + MOST_MEGABYTES + " MB");
        }
        List<List<Piece>> given = source.apply(text);
        rows = given.isEmpty() ? List.of(List.of()) : given;
        laidOut = text;
        starts.clear();
        for (int row = 0; row < rows.size(); row++) {
            for (Piece piece : rows.get(row)) {
                if (hasSource(text, piece)) {
                    starts.putIfAbsent(piece.from(), row);
                }
            }
        }
    }

    /** Its characters stand for those of the source in turn, as far as the line's end or the next piece's start. */
    private void add(List<Cell> cells, Text text, Piece piece) {
        boolean sourced = hasSource(text, piece);
        Long following = starts.higherKey(piece.from());
        long limit = sourced ? Math.min(text.lineEnd(piece.from()), following == null ? Long.MAX_VALUE : following) : 0;
        long offset = sourced ? piece.from() : text.length();
        Text shown = Text.of(piece.text());
        int column = Labels.width(cells);
        List<Cell> made = new ArrayList<>();
        for (long at = 0; at < shown.length(); at = Chars.next(shown, at)) {
            made.clear();
            if (shown.byteAt(at) == '\t') {
                made.addAll(Collections.nCopies((int) (tabs.after(column) - column), Cell.of(' ', piece.face(), 0)));
            } else {
                Cell.addCharacter(made, shown, at, piece.face());
            }
            for (Cell cell : made) {
                cells.add(new Cell(cell.glyph(), cell.width(), cell.face(), offset));
                column += cell.width();
            }
            long next = Chars.next(text, offset);
            offset = next < limit ? next : offset;
        }
    }

    private static boolean hasSource(Text text, Piece piece) {
        return piece.from() >= 0 && piece.from() < text.length();
    }
}
