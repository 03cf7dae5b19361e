package org.vireo.settings.options;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Messages;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Glyphs;

/** Prints options in columns, to be read downward. */
record Listing(Messages messages, Settings settings) {
    static final Option WIDTH = Option.number(
                    "optionwidth ow",
                    GLOBAL,
                    24,
                    1,
                    9999,
                    "The most columns that an option takes in the lists of :set. Longer values are cut short.")
            .rated(Risk.HARMLESS);

    private static final String CUT = "...";
    private static final int GAP = 2;

    static String describe(Option option, Settings settings) {
        Object value = settings.get(option.name());
        return value instanceof Boolean on ? (on ? "" : "no") + option.name() : option.name() + "=" + value;
    }

    void print(List<Option> options) {
        List<String> items = options.stream().map(this::item).toList();
        int column = GAP + items.stream().mapToInt(Listing::width).max().orElse(0);
        int columns = Math.max(1, (Math.toIntExact(settings.get(OptionKeys.COLUMNS)) + GAP - 1) / column);
        int rows = (items.size() + columns - 1) / columns;
        for (int row = 0; row < rows; row++) {
            StringBuilder line = new StringBuilder();
            for (int index = row; index < items.size(); index += rows) {
                String item = items.get(index);
                line.append(item).append(" ".repeat(index + rows < items.size() ? column - width(item) : 0));
            }
            messages.print(line.toString());
        }
    }

    /** The name is never cut. */
    private String item(Option option) {

        String item = Glyphs.printable(describe(option, settings));
        long most = Math.max(settings.number("optionwidth"), item.indexOf('=') + 1L + CUT.length());
        if (!item.contains("=") || width(item) <= most) {
            return item;
        }
        int end = 0;
        for (int used = CUT.length(); ; end = item.offsetByCodePoints(end, 1)) {
            used += Glyphs.width(item.codePointAt(end));
            if (used > most) {
                return item.substring(0, end) + CUT;
            }
        }
    }

    private static int width(String text) {
        return text.codePoints().map(Glyphs::width).sum();
    }
}
