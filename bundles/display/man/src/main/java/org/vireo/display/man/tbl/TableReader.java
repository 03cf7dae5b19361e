package org.vireo.display.man.tbl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.display.man.roff.Line;
import org.vireo.display.man.roff.Phrase;

/** Reads the lines from {@code .TS} to {@code .TE}. */
final class TableReader {
    private static final Set<String> RULES = Set.of("_", "=", "\\_", "\\=");

    private final Iterator<Line> input;
    private final List<List<Table.Entry>> rows = new ArrayList<>();
    private List<Line> requests = new ArrayList<>();

    /** The entry that covers each column of the last row. */
    private Map<Integer, Table.Entry> above = new HashMap<>();

    private TableFormat format = new TableFormat();
    private int columns = 1;
    private char separator = '\t';
    private boolean boxed;
    private boolean ended;

    TableReader(Iterator<Line> input) {
        this.input = input;
    }

    Table read() {
        readFormat();
        for (Optional<Line> next = nextLine(); next.isPresent(); next = nextLine()) {
            Line line = next.get();
            Phrase phrase = line.phrase();
            if (phrase.text().startsWith(".T&")) {
                readFormat();
            } else if (phrase.charAt(0) == '.' && !Character.isDigit(phrase.charAt(1))) {
                addRequest(line);
            } else if (RULES.contains(phrase.text().stripTrailing())) {
                addRule(line);
            } else {
                while (format.nextIsRule()) {
                    format.next();
                    addRule(line);
                }
                addRow(items(line), format.next());
            }
        }
        return new Table(boxed, columns, rows);
    }

    private Optional<Line> nextLine() {
        if (ended || !input.hasNext()) {
            return Optional.empty();
        }
        Line line = input.next();
        ended = calls(line, ".TE");
        return ended ? Optional.empty() : Optional.of(line);
    }

    private static boolean calls(Line line, String request) {
        return line.phrase().text().startsWith(request)
                && Character.isWhitespace(line.phrase().charAt(request.length()));
    }

    private void addRequest(Line line) {
        // Within a table, .TH only ends the rows that are repeated on each sheet.
        if (!calls(line, ".TH")) {
            requests.add(line);
        }
    }

    private void readFormat() {
        format = new TableFormat();
        for (Optional<Line> next = nextLine(); next.isPresent(); next = nextLine()) {
            String text = next.get().phrase().text();
            int optionsEnd = text.lastIndexOf(';') + 1;
            readOptions(text.substring(0, optionsEnd));
            boolean isRequest = text.startsWith(".") && !text.strip().equals(".");
            if (!isRequest && format.add(text.substring(optionsEnd))) {
                break;
            }
        }
        columns = Math.max(columns, format.columns());
    }

    private void readOptions(String options) {
        Matcher tab = Pattern.compile("(?i)tab *\\((.)\\)").matcher(options);
        if (tab.find()) {
            separator = tab.group(1).charAt(0);
        }
        String names = options.toLowerCase(Locale.ROOT);
        boxed |= names.contains("box") || names.contains("frame");
    }

    /** A boxed table has a rule after every row as it is. */
    private void addRule(Line line) {
        if (!boxed) {
            Table.Entry rule = new Table.Entry(Table.Kind.RULE, List.of(line), TableFormat.Column.PLAIN, 0);
            rule.columns = columns;
            rows.add(List.of(rule));
            above = new HashMap<>();
        }
    }

    /** The items of a row, which goes on past its first line if it has blocks of text. */
    private List<Item> items(Line first) {
        List<Item> items = new ArrayList<>();
        Line line = first;
        int at = 0;
        while (at <= line.phrase().length()) {
            Phrase phrase = line.phrase();
            int end = itemEnd(phrase, at);
            Phrase text = phrase.slice(at, end);
            if (end == phrase.length() && text.text().stripTrailing().equals("T{")) {
                List<Line> block = new ArrayList<>();
                line = readBlock(block);
                items.add(new Item(Table.Kind.BLOCK, block));
                at = itemEnd(line.phrase(), 0) + 1;
            } else {
                Line item = new Line(text, end < phrase.length() ? phrase.offsetAt(end) : line.end());
                items.add(new Item(RULES.contains(text.text()) ? Table.Kind.RULE : Table.Kind.TEXT, List.of(item)));
                at = end + 1;
            }
        }
        return items;
    }

    private int itemEnd(Phrase line, int from) {
        int end = line.text().indexOf(separator, from);
        return end < 0 ? line.length() : end;
    }

    /** Gathers the lines of a block, and returns the one that closes it. */
    private Line readBlock(List<Line> block) {
        for (Optional<Line> next = nextLine(); next.isPresent(); next = nextLine()) {
            if (next.get().phrase().text().startsWith("T}")) {
                return next.get();
            }
            block.add(next.get());
        }
        return new Line(Phrase.EMPTY, Phrase.GENERATED);
    }

    private void addRow(List<Item> items, List<TableFormat.Column> formats) {
        List<Table.Entry> row = new ArrayList<>();
        Map<Integer, Table.Entry> covering = new HashMap<>();
        Iterator<Item> data = items.iterator();
        for (int column = 0; column < columns; column++) {
            TableFormat.Column how = column < formats.size() ? formats.get(column) : TableFormat.Column.PLAIN;
            if (how.key() == 's' && column > 0) {
                if (!row.isEmpty() && row.get(row.size() - 1).column + row.get(row.size() - 1).columns == column) {
                    row.get(row.size() - 1).columns++;
                }
                continue;
            }
            if (!data.hasNext()) {
                break;
            }
            Item item = data.next();
            boolean continues = how.key() == '^' || item.continuesAbove();
            Table.Entry entry = continues ? above.get(column) : null;
            if (entry == null) {
                Item shown = continues ? Item.EMPTY : item;
                entry = new Table.Entry(how.key() == '_' ? Table.Kind.RULE : shown.kind, shown.lines, how, column);
                row.add(entry);
            } else {
                entry.rows++;
            }
            covering.put(column, entry);
        }
        if (!row.isEmpty()) {
            row.get(0).requests = requests;
            requests = new ArrayList<>();
        }
        rows.add(row);
        above = covering;
    }

    private record Item(Table.Kind kind, List<Line> lines) {
        static final Item EMPTY = new Item(Table.Kind.BLOCK, List.of());

        boolean continuesAbove() {
            return kind == Table.Kind.TEXT && lines.get(0).phrase().is("\\^");
        }
    }
}
