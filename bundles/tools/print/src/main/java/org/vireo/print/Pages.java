package org.vireo.print;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vireo.api.core.Editor;
import org.vireo.api.display.Cell;
import org.vireo.api.option.Settings;
import org.vireo.api.print.Printer;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;

/** Fits rows to the paper: numbers them, wraps or cuts them, and shares them out among pages with headers. */
final class Pages {
    private static final int NUMBER_COLUMNS = 8;
    private static final int HEADER_ROWS = 2;

    private final Printer.Job job;
    private final PaperStyles inks;
    private final String title;
    private final String date;
    private final int columns;
    private final int textWidth;
    private final long length;
    private final boolean wraps;
    private final boolean numbered;
    private final boolean headed;
    private long lastLine;
    private long page;
    private long rowsOnPage;

    Pages(Editor editor, Settings settings, String title, boolean numbered, Printer.Job job) {
        this.job = job;
        this.title = title;
        inks = new PaperStyles(editor, settings);
        date = LocalDate.ofInstant(editor.host().clock().instant(), ZoneId.systemDefault())
                .toString();
        columns = (int) settings.number("lpcolumns");
        textWidth = numbered ? besideNumbers(columns) : columns;
        length = settings.number("lplines");
        wraps = settings.flag("lpwrap");
        this.numbered = numbered;
        headed = settings.flag("lpheader") && (length == 0 || length > HEADER_ROWS);
    }

    /** The columns that are left for the display mode. */
    static int besideNumbers(int columns) {
        return Math.max(1, columns - NUMBER_COLUMNS);
    }

    void add(ShownRows.Shown row) {
        if (row.startsPage()) {
            rowsOnPage = 0;
            if (row.cells().isEmpty()) {
                return;
            }
        }
        List<Printer.Letter> letters = margin(row.line() == lastLine ? 0 : row.line());
        lastLine = row.line();
        int used = 0;
        for (Cell cell : row.cells()) {
            int width = cell.width() == 2 ? 2 : 1;
            if (used > 0 && used + width > textWidth) {
                if (!wraps) {
                    break;
                }
                print(letters);
                letters = margin(0);
                used = 0;
            }
            letters.add(new Printer.Letter(harmless(cell.glyph()), width, inks.of(cell.face())));
            used += width;
        }
        print(letters);
    }

    /** Ends the printout, and returns how many pages it has. */
    long end() {
        job.end();
        return page;
    }

    private void print(List<Printer.Letter> letters) {
        if (rowsOnPage == 0 || rowsOnPage == length) {
            startPage();
        }
        job.row(letters);
        rowsOnPage++;
    }

    private void startPage() {
        if (page++ > 0) {
            job.nextPage();
        }
        rowsOnPage = 0;
        if (headed) {
            job.row(header());
            job.row(List.of());
            rowsOnPage = HEADER_ROWS;
        }
    }

    /** A title that is too long loses its start, since the end of a path says the most. */
    private List<Printer.Letter> header() {
        String number = "Page " + page;
        List<Printer.Letter> right = letters(columns < 40 ? number : date + "  " + number, "header");
        List<Printer.Letter> row = letters(title, "header");
        int spare = columns
                - right.size()
                - row.stream().mapToInt(Printer.Letter::width).sum();
        int cut = 0;
        for (; spare < 2 && cut < row.size(); cut++) {
            spare += row.get(cut).width();
        }
        row.subList(0, cut).clear();
        row.addAll(letters(" ".repeat(Math.max(0, spare)), "header"));
        row.addAll(right);
        return row.subList(0, Math.min(row.size(), columns));
    }

    private List<Printer.Letter> margin(long line) {
        return letters(numbered ? String.format(Locale.ROOT, "%6s  ", line == 0 ? "" : line) : "", "lnum");
    }

    private List<Printer.Letter> letters(String words, String face) {
        List<Printer.Letter> letters = new ArrayList<>();
        Text text = Text.of(words);
        for (long at = 0; at < text.length(); at = Chars.next(text, at)) {
            letters.add(
                    new Printer.Letter(text.string(at, Chars.next(text, at)), Glyphs.width(text, at), inks.of(face)));
        }
        return letters;
    }

    /** Replaces a glyph that a printer would obey, whichever mode made it. */
    private static String harmless(String glyph) {
        boolean safe = glyph.length() == 1
                ? !Glyphs.isEscaped(glyph.charAt(0))
                : !glyph.isEmpty() && glyph.codePoints().noneMatch(Glyphs::isEscaped);
        return safe ? glyph : "?";
    }
}
