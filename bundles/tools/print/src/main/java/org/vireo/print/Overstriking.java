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
                printer("dumb", Run::textOf),
                printer("bs", Overstriking::byBackspace),
                printer("cr", Overstriking::byReturn));
    }

    private static Printer printer(String name, Function<List<Printer.Letter>, String> row) {
        return new LinePrinter(name, settings -> letters -> row.apply(letters).getBytes(UTF_8));
    }

    private static String byBackspace(List<Printer.Letter> letters) {
        StringBuilder row = new StringBuilder();
        for (Printer.Letter letter : letters) {
            row.append(isUnderlined(letter) ? "_" : letter.glyph());
            if (isStruckTwice(letter) && !letter.glyph().equals(" ")) {
                row.append('\b').append(letter.glyph());
            }
        }
        return row.toString();
    }

    private static String byReturn(List<Printer.Letter> letters) {
        StringBuilder first = new StringBuilder();
        StringBuilder second = new StringBuilder();
        int needed = 0;
        for (Printer.Letter letter : letters) {
            first.append(isUnderlined(letter) ? "_".repeat(letter.width()) : letter.glyph());
            second.append(isStruckTwice(letter) ? letter.glyph() : " ".repeat(letter.width()));
            needed = isStruckTwice(letter) ? second.length() : needed;
        }
        return needed == 0 ? first.toString() : first + "\r" + second.substring(0, needed);
    }

    private static boolean isUnderlined(Printer.Letter letter) {
        Set<Style.Attribute> look = letter.style().attributes();
        return look.contains(Style.Attribute.UNDERLINED) || look.contains(Style.Attribute.ITALIC);
    }

    private static boolean isStruckTwice(Printer.Letter letter) {
        return isUnderlined(letter) || letter.style().attributes().contains(Style.Attribute.BOLD);
    }
}
