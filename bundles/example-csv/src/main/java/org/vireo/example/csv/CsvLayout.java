package org.vireo.example.csv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * Turns lines into the rows of one window. The editor asks only for the rows that it shows, and this reads only the
 * text near the cursor, so a file of any size opens at once. A row's place is simply the offset of its first character.
 */
final class CsvLayout implements Layout {
    /** Columns are as wide as they need to be in the cursor's block and in the two beside it. */
    private static final long BLOCK = 1 << 15;

    private static final long PAPER_BLOCK = 1 << 20;

    private final Page page;
    private final char separator;
    /** Shows the lines that are too long for a table. */
    private final Layout plain;

    private @Nullable Table table;
    private Span measured = new Span(0, 0);

    CsvLayout(Page page, char separator) {
        this.page = page;
        this.separator = separator;
        plain = new Page(page.editor(), page.settings(), "", page.width(), true, () -> 0, page.cursor()).plainLayout();
    }

    @Override
    public Row row(Text text, long start) {
        return Table.lineAt(text, start).map(line -> rowIn(text, line, start)).orElseGet(() -> plain.row(text, start));
    }

    @Override
    public long rowStart(Text text, long place) {
        return Table.lineAt(text, place)
                .map(line -> rowIn(text, line, place).start())
                .orElseGet(() -> plain.rowStart(text, place));
    }

    /** So {@code j} and {@code k} keep to a column of the table, and the window does the scrolling sideways. */
    @Override
    public boolean isRendered() {
        return true;
    }

    @Override
    public void forgetFrom(long offset) {
        table = null;
        plain.forgetFrom(offset);
    }

    private Row rowIn(Text text, Span line, long place) {
        int room = page.wraps() ? page.width() : Integer.MAX_VALUE;
        long start = line.from();
        List<Cell> cells = new ArrayList<>();
        int used = 0;
        for (List<Cell> character : table(text, line).draw(line)) {
            long offset = character.get(0).offset();
            if (used > 0 && used + widthOf(character) > room) {
                if (offset > place) {
                    return new Row(start, offset, false, cells);
                }
                start = offset;
                cells.clear();
                used = 0;
            }
            // Padding that would not fit even in an empty row is cut.
            int excess = Math.min(Math.max(0, widthOf(character) - room), character.size() - 1);
            cells.addAll(character.subList(excess, character.size()));
            used += widthOf(character);
        }
        return new Row(start, Lines.next(text, line.to()), true, cells);
    }

    private Table table(Text text, Span line) {
        long cursor = page.cursor().getAsLong();
        // On paper there is no cursor, and more time.
        long size = cursor < 0 ? PAPER_BLOCK : BLOCK;
        long block = Math.min(cursor < 0 ? line.from() : cursor, text.length()) / size * size;
        Span wanted = new Span(Math.max(0, block - size), Math.min(text.length(), block + 2 * size));
        if (table == null || !wanted.equals(measured)) {
            table = new Table(text, separator, wanted, page.editor().cancellation());
            measured = wanted;
        }
        return table;
    }

    private static int widthOf(List<Cell> cells) {
        int width = 0;
        for (Cell cell : cells) {
            width += cell.width();
        }
        return width;
    }
}
