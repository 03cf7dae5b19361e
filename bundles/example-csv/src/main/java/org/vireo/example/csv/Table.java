package org.vireo.example.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.core.Cancellation;
import org.vireo.api.display.Cell;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Measures the columns in a part of a text, and draws lines to those measures. */
final class Table {
    static final String HEADING = "csvheading";
    static final String RULE = "csvrule";

    private static final String BAR = "\u2502";
    /** A wider field pushes the rest of its own line along, rather than every line. */
    private static final int WIDEST_COLUMN = 60;
    /** In bytes. A line can be as long as its file, so work on one needs a limit. */
    private static final int LONGEST_LINE = 1 << 13;

    private final Text text;
    private final char separator;
    private final Map<Integer, Integer> widths = new HashMap<>();
    /** For each line that starts within quotes, the column that it continues. */
    private final Map<Long, Integer> continued = new HashMap<>();

    Table(Text text, char separator, Span part, Cancellation cancellation) {
        this.text = text;
        this.separator = separator;
        Text head = text.slice(0, part.to());
        for (long at = part.from() == 0 ? 0 : Lines.next(head, part.from());
                at < part.to();
                at = Lines.next(head, at)) {
            cancellation.check();
            lineAt(text, at).ifPresent(this::measure);
        }
    }

    /** The line that holds an offset, without its newline. Empty if it is too long for a table. */
    static Optional<Span> lineAt(Text text, long offset) {
        long base = Math.max(0, offset - LONGEST_LINE);
        Text near = text.slice(base, Math.min(text.length(), offset + LONGEST_LINE));
        Span line = new Span(base + near.lineStart(offset - base), base + near.lineEnd(offset - base));
        return line.to() - line.from() < LONGEST_LINE ? Optional.of(line) : Optional.empty();
    }

    /**
     * The cells of each character of a line. Every cell names the offset that it shows, and that is all that editing
     * needs. The cursor passes by those in the faces {@code padding} and {@code border}, which borrow an offset.
     */
    List<List<Cell>> draw(Span line) {
        List<List<Cell>> characters = new ArrayList<>();
        for (Field field : fieldsOf(line)) {
            for (long at = field.from(); at < field.to(); at = Chars.next(text, at)) {
                List<Cell> cells = new ArrayList<>();
                Cell.addCharacter(cells, text, at, line.from() == 0 ? HEADING : "normal");
                characters.add(cells);
            }
            if (field.to() < line.to()) {
                characters.add(rule(widthOf(field.column()) - field.width(text), RULE, field.to()));
            }
        }
        for (int column = continued.getOrDefault(line.from(), 0) - 1; column >= 0 && !characters.isEmpty(); column--) {
            characters.get(0).addAll(0, rule(widthOf(column), "border", line.from()));
        }
        return characters;
    }

    private void measure(Span line) {
        for (Field field : fieldsOf(line)) {
            widths.merge(field.column(), Math.min(field.width(text), WIDEST_COLUMN), Math::max);
            if (field.unfinished()) {
                continued.put(line.to() + 1, field.column());
            }
        }
    }

    private List<Field> fieldsOf(Span line) {
        Integer open = continued.get(line.from());
        Field field = Field.read(text, line.from(), open == null ? 0 : open, open != null, separator);
        List<Field> fields = new ArrayList<>(List.of(field));
        while (field.to() < line.to()) {
            field = Field.read(text, field.to() + 1, field.column() + 1, false, separator);
            fields.add(field);
        }
        return fields;
    }

    private int widthOf(int column) {
        return widths.getOrDefault(column, 0);
    }

    private static List<Cell> rule(int padding, String face, long offset) {
        Cell blank = Cell.of(' ', "padding", offset);
        List<Cell> cells = new ArrayList<>(Collections.nCopies(Math.max(0, padding) + 1, blank));
        cells.add(new Cell(BAR, 1, face, offset));
        cells.add(blank);
        return cells;
    }
}
