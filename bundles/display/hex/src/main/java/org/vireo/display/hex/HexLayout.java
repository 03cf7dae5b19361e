package org.vireo.display.hex;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;

/**
 * Rows of an offset, bytes in groups of four and the same bytes as text. Every sixteen rows have an empty row and a
 * heading before them. A place is a row's number, so nothing here depends on the size of the file.
 */
final class HexLayout implements Layout {
    static final int GROUP = 4;
    private static final int WIDEST = 16;
    private static final int ROWS_IN_BLOCK = 16;
    private static final int ROWS_BEFORE_BLOCK = 2;
    private static final int PLACES_IN_BLOCK = ROWS_BEFORE_BLOCK + ROWS_IN_BLOCK;
    private static final int LEAST_DIGITS = 8;

    private final Page page;
    private final HexState state;

    /** Stands in the first block's empty row, which is otherwise left out. */
    private final String warning;

    HexLayout(Page page) {
        this.page = page;
        state = page.editor().get(HexState.class);
        warning = page.cursor().getAsLong() < 0 ? "" : Bytes.discrepancy(page.settings());
    }

    @Override
    public Row row(Text text, long place) {
        List<Cell> cells = new ArrayList<>();
        long first = firstOffset(text, place);
        long anchor = offsetOf(text, place);
        long inBlock = (place + skipped()) % PLACES_IN_BLOCK;
        if (inBlock >= ROWS_BEFORE_BLOCK) {
            String offset = Long.toHexString(first);
            add(cells, "0".repeat(Math.max(0, digits(text) - offset.length())) + offset, "hexoffset", anchor);
            addBytes(cells, text, first, anchor);
        } else if (inBlock == 1) {
            add(cells, heading(text), "hexheading", anchor);
        } else if (place == 0) {
            add(cells, warning, "error", anchor);
        }
        return new Row(place, place + 1, true, cells);
    }

    @Override
    public long rowStart(Text text, long place) {
        return place;
    }

    @Override
    public long placeOf(Text text, long offset) {
        long row = meant(text, offset) / perRow(text);
        return row / ROWS_IN_BLOCK * PLACES_IN_BLOCK + ROWS_BEFORE_BLOCK + row % ROWS_IN_BLOCK - skipped();
    }

    @Override
    public long offsetOf(Text text, long place) {
        return Math.max(0, Math.min(firstOffset(text, place), text.length() - 1));
    }

    @Override
    public long end(Text text) {
        return placeOf(text, Math.max(0, text.length() - 1)) + 1;
    }

    @Override
    public boolean isRendered() {
        return true;
    }

    @Override
    public boolean showsBytes() {
        return true;
    }

    @Override
    public boolean isPadding(Text text, Cell cell) {
        return switch (cell.face()) {
            case "normal", "hexcontrol", "hexcursor" -> false;
            default -> true;
        };
    }

    @Override
    public int cursorColumn(Text text, Row row, long offset) {
        int index = (int) (meant(text, offset) % perRow(text));
        return digits(text)
                + 2
                + (state.inDigits
                        ? widthOfDigits(index) + (state.halfTyped ? 1 : 0)
                        : widthOfDigits(perRow(text)) + index);
    }

    @Override
    public boolean runKey(int key, long count) {
        Bytes bytes = Bytes.ofCurrentWindow(page.editor());
        return new HexKeys(bytes, state, perRow(bytes.text())).run(key, count);
    }

    /** The byte under the cursor is marked in the pane that the cursor is not in. */
    private void addBytes(List<Cell> cells, Text text, long first, long anchor) {
        int perRow = perRow(text);
        long size = Bytes.size(text, page.settings());
        long cursor = meant(text, page.cursor().getAsLong());
        add(cells, "  ", "padding", anchor);
        for (long at = first; at < first + perRow; at++) {
            if (at < size) {
                int value = text.byteAt(at);
                String face = at == cursor && !state.inDigits ? "hexcursor" : value == 0 ? "hexcontrol" : "normal";
                cells.add(Cell.of(Character.forDigit(value >> 4, 16), face, at));
                cells.add(Cell.of(Character.forDigit(value & 0xf, 16), face, at));
            }
            add(
                    cells,
                    " ".repeat((at < size ? 1 : 3) + (at % GROUP == GROUP - 1 ? 1 : 0)),
                    "padding",
                    at < size ? at : anchor);
        }
        for (long at = first; at < Math.min(first + perRow, text.length()); at++) {
            int value = text.byteAt(at);
            boolean printable = value >= ' ' && value < 0x7f;
            String face = at == cursor && state.inDigits ? "hexcursor" : printable ? "normal" : "hexcontrol";
            cells.add(at < size ? Cell.of(printable ? (char) value : '.', face, at) : Cell.of(' ', "padding", at));
        }
    }

    private String heading(Text text) {
        StringBuilder heading = new StringBuilder(" offset" + " ".repeat(digits(text) - 5));
        String columns = "0123456789abcdef".substring(0, perRow(text));
        for (int index = 0; index < columns.length(); index++) {
            heading.append(' ').append(columns.charAt(index)).append(index % GROUP == GROUP - 1 ? "  " : " ");
        }
        return heading + columns;
    }

    private long firstOffset(Text text, long place) {
        long counted = place + skipped();
        return (counted / PLACES_IN_BLOCK * ROWS_IN_BLOCK + Math.max(0, counted % PLACES_IN_BLOCK - ROWS_BEFORE_BLOCK))
                * perRow(text);
    }

    private long meant(Text text, long offset) {
        return state.pastEnd && offset == text.length() - 1 ? offset + 1 : offset;
    }

    private int skipped() {
        return warning.isEmpty() ? 1 : 0;
    }

    /** A narrow page has half as many bytes in a row, or a quarter. */
    private int perRow(Text text) {
        int perRow = WIDEST;
        while (perRow > GROUP && digits(text) + 2 + widthOfDigits(perRow) + perRow > page.width()) {
            perRow /= 2;
        }
        return perRow;
    }

    private static int widthOfDigits(int bytes) {
        return 3 * bytes + bytes / GROUP;
    }

    private static int digits(Text text) {
        return Math.max(LEAST_DIGITS, (Long.SIZE - Long.numberOfLeadingZeros(text.length()) + 3) / 4);
    }

    private static void add(List<Cell> cells, String ascii, String face, long offset) {
        for (int at = 0; at < ascii.length(); at++) {
            cells.add(Cell.of(ascii.charAt(at), face, offset));
        }
    }
}
