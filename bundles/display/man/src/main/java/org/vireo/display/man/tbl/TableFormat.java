package org.vireo.display.man.tbl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.vireo.api.typeset.Document;
import org.vireo.display.man.roff.Font;

/** The lines that say how each row of a table is set. The last row of a format serves all that follow. */
final class TableFormat {
    /** Columns beyond these are dropped, so that a short row cannot stand for endless cells. */
    private static final int MOST_COLUMNS = 64;

    /**
     * How one column of one row is set.
     *
     * @param key one of {@code l r c n a}; {@code s} or {@code ^} for a span; {@code _} for a rule
     */
    record Column(char key, Optional<Font> font) {
        static final Column PLAIN = new Column('l', Optional.empty());

        Document.Setting alignment() {
            return switch (key) {
                case 'c' -> Document.Setting.CENTRED;
                case 'r', 'n' -> Document.Setting.RIGHT;
                default -> Document.Setting.FILLED;
            };
        }
    }

    private final Deque<List<Column>> rows = new ArrayDeque<>();
    private List<Column> row = new ArrayList<>();
    private int columns;

    /** Takes a line of the format, and returns whether that was its last. */
    boolean add(String line) {
        int at = 0;
        while (at < line.length()) {
            char letter = Character.toLowerCase(line.charAt(at++));
            switch (letter) {
                case 'l', 'r', 'c', 'n', 'a', 's', '^' -> addColumn(letter);
                case '_', '-', '=' -> addColumn('_');
                case 'b' -> setFont("B");
                case 'i' -> setFont("I");
                case 'f', 'm' -> {
                    int end = nameEnd(line, at);
                    setFont(line.substring(at, end).replaceAll("[ ()\\[\\]]", ""));
                    at = end;
                }
                case 'w' -> at = line.startsWith("(", at) ? nameEnd(line, at) : numberEnd(line, at);
                case 'p', 'v' -> at = numberEnd(line, at);
                case ',' -> endRow();
                default -> {
                    // Vertical rules, separations and the like are the typesetter's to choose.
                }
            }
        }
        endRow();
        return line.stripTrailing().endsWith(".");
    }

    int columns() {
        return columns;
    }

    /** Whether the next row is only a rule, and so takes no data. */
    boolean nextIsRule() {
        return rows.size() > 1 && rows.element().stream().allMatch(column -> column.key == '_');
    }

    List<Column> next() {
        return rows.size() > 1 ? rows.remove() : rows.isEmpty() ? List.of() : rows.element();
    }

    private void addColumn(char key) {
        if (row.size() < MOST_COLUMNS) {
            row.add(new Column(key, Optional.empty()));
        }
    }

    private void setFont(String name) {
        if (!row.isEmpty()) {
            row.set(row.size() - 1, new Column(row.get(row.size() - 1).key, Font.named(name)));
        }
    }

    private void endRow() {
        if (!row.isEmpty()) {
            rows.add(row);
            columns = Math.max(columns, row.size());
            row = new ArrayList<>();
        }
    }

    private static int nameEnd(String line, int from) {
        int at = from;
        while (line.startsWith(" ", at)) {
            at++;
        }
        if (line.startsWith("(", at) || line.startsWith("[", at)) {
            char close = line.charAt(at) == '(' ? ')' : ']';
            int end = line.indexOf(close, at);
            return end < 0 ? line.length() : end + 1;
        }
        int end = Math.min(at + 1, line.length());
        return end < line.length() && Character.isUpperCase(line.charAt(end)) ? end + 1 : end;
    }

    private static int numberEnd(String line, int from) {
        int at = line.startsWith("+", from) || line.startsWith("-", from) ? from + 1 : from;
        while (at < line.length() && Character.isDigit(line.charAt(at))) {
            at++;
        }
        return at;
    }
}
