package org.vireo.display.html;

import java.util.Locale;
import org.jsoup.nodes.Element;
import org.vireo.api.text.Numerals;

/** The labels of one list's items. */
final class Bullets {
    private static final String MARKS = "•◦▪";

    private final boolean numbered;
    private final String type;
    private final int step;
    private final String mark;
    private int next;

    /** @param depth how many lists are around this one */
    Bullets(Element list, int depth) {
        numbered = list.nameIs("ol");
        type = list.attr("type");
        step = list.hasAttr("reversed") ? -1 : 1;
        next = Numbers.of(list, "start", step < 0 ? list.childrenSize() : 1);
        mark = String.valueOf(MARKS.charAt(depth % MARKS.length()));
    }

    /** The indent that leaves room for a numbered list's labels. */
    static int room(Element list) {
        int last = Numbers.of(list, "start", 1) + list.childrenSize() - 1;
        int widest = list.attr("type").equalsIgnoreCase("i")
                ? "viii".length()
                : String.valueOf(last).length();
        return Math.max(Look.INDENT, widest + ". ".length());
    }

    String labelOf(Element item) {
        int number = Numbers.of(item, "value", next);
        next = number + step;
        if (!numbered) {
            return mark;
        }
        String label = number < 1
                ? String.valueOf(number)
                : switch (type) {
                    case "a", "A" -> Numerals.alphabetic(number);
                    case "i", "I" -> number < 4000 ? Numerals.roman(number) : String.valueOf(number);
                    default -> String.valueOf(number);
                };
        return (type.equals("A") || type.equals("I") ? label.toUpperCase(Locale.ROOT) : label) + ".";
    }
}
