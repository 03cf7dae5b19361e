package org.vireo.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.vireo.api.print.Printer;
import org.vireo.api.ui.Style;

/** The printers with no escape codes, which make a look by printing twice in one place, or not at all. */
final class Overstriking {
    private Overstriking() {}

    static List<Printer> printers() {
        return List.of(
                printer("dumb", Overstriking::plain),
                printer("bs", Overstriking::byBackspace),
                printer("cr", Overstriking::byReturn));
    }

    private static Printer printer(String name, Function<List<Printer.Letter>, String> row) {
        return new LinePrinter(name, settings -> letters -> row.apply(letters).getBytes(UTF_8));
    }

    private static String plain(List<Printer.Letter> letters) {
        StringBuilder row = new StringBuilder();
        letters.forEach(letter -> row.append(letter.glyph()));
        return row.toString();
    }

    private static String byBackspace(List<Printer.Letter> letters) {
        StringBuilder row = new StringBuilder();
        for (Printer.Letter letter : letters) {
            String under = firstStrike(letter);
            row.append(under.isEmpty() ? "" : under + "\b").append(letter.glyph());
        }
        return row.toString();
    }

    private static String byReturn(List<Printer.Letter> letters) {
        StringBuilder first = new StringBuilder();
        for (Printer.Letter letter : letters) {
            String under = firstStrike(letter);
            first.append(under.equals(letter.glyph()) ? under : (under.isEmpty() ? " " : under).repeat(letter.width()));
        }
        String struck = first.toString().stripTrailing();
        return (struck.isEmpty() ? "" : struck + "\r") + plain(letters);
    }

    /** What is printed beneath a letter: itself for bold, or an underscore for underlining and italics. */
    private static String firstStrike(Printer.Letter letter) {
        Set<Style.Attribute> look = letter.style().attributes();
        if (look.contains(Style.Attribute.BOLD)) {
            return letter.glyph();
        }
        return look.contains(Style.Attribute.UNDERLINED) || look.contains(Style.Attribute.ITALIC) ? "_" : "";
    }
}
