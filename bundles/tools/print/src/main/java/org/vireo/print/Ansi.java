package org.vireo.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.vireo.api.print.Printer;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Style;

/** Rows for a terminal, or for {@code less -R}. */
final class Ansi {
    private Ansi() {}

    static byte[] row(List<Printer.Letter> letters) {
        StringBuilder row = new StringBuilder();
        for (Run run : Run.split(letters)) {
            String codes = (run.is(Style.Attribute.BOLD) ? ";1" : "")
                    + (run.is(Style.Attribute.ITALIC) ? ";3" : "")
                    + (run.is(Style.Attribute.UNDERLINED) ? ";4" : "")
                    + (run.style().foreground() instanceof Color.Rgb ink
                            ? ";38;2;" + ink.red() + ";" + ink.green() + ";" + ink.blue()
                            : "");
            row.append(codes.isEmpty() ? run.text() : "\033[" + codes.substring(1) + "m" + run.text() + "\033[0m");
        }
        return row.toString().getBytes(UTF_8);
    }
}
