package org.vireo.print;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.print.Printer;
import org.vireo.api.ui.Style;

/** Neighbouring letters of one look. */
record Run(Style style, List<Printer.Letter> letters) {
    static List<Run> split(List<Printer.Letter> row) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int at = 1; at <= row.size(); at++) {
            if (at == row.size() || !row.get(at).style().equals(row.get(from).style())) {
                runs.add(new Run(row.get(from).style(), row.subList(from, at)));
                from = at;
            }
        }
        return runs;
    }

    static String textOf(List<Printer.Letter> letters) {
        StringBuilder text = new StringBuilder();
        letters.forEach(letter -> text.append(letter.glyph()));
        return text.toString();
    }

    String text() {
        return textOf(letters);
    }

    boolean is(Style.Attribute attribute) {
        return style.attributes().contains(attribute);
    }
}
