package org.vireo.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Settings;
import org.vireo.api.print.Printer;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Style;

/**
 * Prints PostScript in Courier, with one page or two on a sheet. The procedures that it calls are in {@code prolog.ps}.
 */
record PostScript(String name, int pagesOnSheet) implements Printer {
    private static final int USUAL_COLUMNS = 80;
    private static final int USUAL_ROWS = 60;
    /** Keeps every line of the program within the 255 bytes that spoolers allow. */
    private static final int MOST_LETTERS = 50;

    @Override
    public Job begin(Settings settings, String title, TextBuilder out) {
        return new Program(settings, title, out, pagesOnSheet);
    }

    private static final class Program implements Job {
        private final OneByte spelling = new OneByte(Charset.forName("windows-1252"));
        private final TextBuilder out;
        private final String newline;
        private final int pagesOnSheet;
        private final long rows;
        private long pages;
        private long row;

        Program(Settings settings, String title, TextBuilder out, int pagesOnSheet) {
            this.out = out;
            this.pagesOnSheet = pagesOnSheet;
            newline = settings.flag("lpcrlf") ? "\r\n" : "\n";
            rows = Math.max(USUAL_ROWS, settings.number("lplines"));
            Sheet sheet = Sheet.of(settings);
            line("%!PS-Adobe-3.0");
            line("%%Title: "
                    + literal(title.codePoints()
                            .limit(MOST_LETTERS)
                            .mapToObj(Character::toString)
                            .toList()));
            line("%%Creator: Vireo");
            line("%%LanguageLevel: 2");
            line("%%Orientation: " + (pagesOnSheet == 1 ? "Portrait" : "Landscape"));
            line("%%Pages: (atend)");
            line("%%EndComments");
            prolog().lines().forEach(this::line);
            line("%%BeginSetup");
            if (!sheet.size().isEmpty()) {
                line("mark { << /PageSize [" + sheet.size() + "] >> setpagedevice } stopped cleartomark");
            }
            line("Vireo begin");
            line("/columns " + Math.max(USUAL_COLUMNS, settings.number("lpcolumns")) + " def");
            line("/rows " + rows + " def");
            line("/across " + pagesOnSheet + " def");
            Sheet.MARKS.forEach(mark -> line("/" + mark + "? " + sheet.marks().contains(mark) + " def"));
            line("%%EndSetup");
            beginPage();
        }

        @Override
        public void row(List<Letter> letters) {
            // Only endless paper gets here without a page break, and PostScript has none.
            if (row == rows) {
                nextPage();
            }
            row++;
            int column = 0;
            for (Run run : Run.split(letters)) {
                line(look(run));
                column = show(run.letters(), column);
            }
        }

        @Override
        public void nextPage() {
            line(pages % pagesOnSheet == 0 ? "endpage endsheet" : "endpage");
            beginPage();
        }

        @Override
        public void end() {
            line("endpage endsheet");
            line("%%Trailer");
            line("end");
            line("%%Pages: " + (pages + pagesOnSheet - 1) / pagesOnSheet);
            line("%%EOF");
        }

        private void beginPage() {
            if (pages % pagesOnSheet == 0) {
                long sheet = pages / pagesOnSheet + 1;
                line("%%Page: " + sheet + " " + sheet);
                line("beginsheet");
            }
            line(pages++ % pagesOnSheet + " beginpage");
            row = 0;
        }

        /** Shows letters from a column on, and returns the column after them. */
        private int show(List<Letter> letters, int from) {
            List<String> pending = new ArrayList<>();
            int column = from;
            for (Letter letter : letters) {
                BoxLines arms = BoxLines.of(letter.glyph());
                if (arms.isAny() || pending.size() >= MOST_LETTERS) {
                    flush(pending, column);
                }
                if (arms.isAny()) {
                    line(arms.left() + " " + arms.right() + " " + arms.up() + " " + arms.down() + " " + column + " "
                            + row + " B");
                } else {
                    pending.addAll(Collections.nCopies(letter.width(), letter.glyph()));
                }
                column += letter.width();
            }
            flush(pending, column);
            return column;
        }

        private void flush(List<String> glyphs, int endColumn) {
            if (!glyphs.isEmpty()) {
                line(literal(glyphs) + " " + (endColumn - glyphs.size()) + " " + row + " S");
                glyphs.clear();
            }
        }

        private static String look(Run run) {
            int font = (run.is(Style.Attribute.BOLD) ? 1 : 0) + (run.is(Style.Attribute.ITALIC) ? 2 : 0);
            Color.Rgb ink = run.style().foreground() instanceof Color.Rgb rgb ? rgb : new Color.Rgb(0, 0, 0);
            return ink.red() + " " + ink.green() + " " + ink.blue() + " " + font + " "
                    + run.is(Style.Attribute.UNDERLINED) + " L";
        }

        private String literal(List<String> glyphs) {
            StringBuilder literal = new StringBuilder("(");
            for (String glyph : glyphs) {
                int value = spelling.of(glyph);
                if (value > '~') {
                    literal.append('\\').append(Integer.toOctalString(value));
                } else {
                    literal.append("()\\".indexOf(value) >= 0 ? "\\" : "").append((char) value);
                }
            }
            return literal.append(')').toString();
        }

        private void line(String line) {
            out.append(line + newline);
        }

        private static String prolog() {
            try (InputStream in = requireNonNull(PostScript.class.getResourceAsStream("/prolog.ps"))) {
                return new String(in.readAllBytes(), UTF_8);
            } catch (IOException e) {
                throw EditorException.of("Cannot read prolog.ps", e);
            }
        }
    }
}
