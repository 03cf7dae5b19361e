package org.vireo.print;

import java.util.List;
import org.vireo.api.option.Settings;
import org.vireo.api.print.Printer;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Style;

/** Prints a web page, with a {@code pre} element for each page of paper. */
final class HtmlPrinter implements Printer {
    @Override
    public String name() {
        return "html";
    }

    @Override
    public Job begin(Settings settings, String title, TextBuilder out) {
        return new WebPage(settings, title, out);
    }

    private static final class WebPage implements Job {
        private final TextBuilder out;
        private final String newline;
        private final boolean asciiOnly;

        WebPage(Settings settings, String title, TextBuilder out) {
            this.out = out;
            newline = settings.flag("lpcrlf") ? "\r\n" : "\n";
            asciiOnly = settings.flag("lpconvert");
            lines("<!DOCTYPE html>", "<html>", "<head>", "<meta charset=\"utf-8\">");
            lines("<title>" + escaped(title) + "</title>", "</head>", "<body>", "<pre>");
        }

        @Override
        public void row(List<Letter> letters) {
            StringBuilder row = new StringBuilder();
            for (Run run : Run.split(letters)) {
                String html = escaped(run.text());
                html = run.is(Style.Attribute.BOLD) ? "<b>" + html + "</b>" : html;
                html = run.is(Style.Attribute.ITALIC) ? "<i>" + html + "</i>" : html;
                html = run.is(Style.Attribute.UNDERLINED) ? "<u>" + html + "</u>" : html;
                if (run.style().foreground() instanceof Color.Rgb ink) {
                    html = String.format(
                            "<span style=\"color:#%02x%02x%02x\">%s</span>", ink.red(), ink.green(), ink.blue(), html);
                }
                row.append(html);
            }
            lines(row.toString());
        }

        @Override
        public void nextPage() {
            lines("</pre>", "<pre style=\"break-before:page\">");
        }

        @Override
        public void end() {
            lines("</pre>", "</body>", "</html>");
        }

        private void lines(String... lines) {
            out.append(String.join(newline, lines) + newline);
        }

        private String escaped(String text) {
            StringBuilder html = new StringBuilder();
            text.codePoints()
                    .forEach(character -> html.append(
                            switch (character) {
                                case '&' -> "&amp;";
                                case '<' -> "&lt;";
                                case '>' -> "&gt;";
                                case '"' -> "&quot;";
                                default ->
                                    asciiOnly && character > '~'
                                            ? "&#" + character + ";"
                                            : Character.toString(character);
                            }));
            return html.toString();
        }
    }
}
