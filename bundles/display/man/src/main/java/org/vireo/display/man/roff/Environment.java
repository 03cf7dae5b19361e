package org.vireo.display.man.roff;

import java.util.List;
import org.vireo.api.typeset.Document;

/** How text is being set. {@code .ev} switches between several of these. Lengths are in basic units. */
final class Environment {
    Font font = Font.ROMAN;
    Font previousFont = Font.ROMAN;
    int indent;
    int previousIndent;
    boolean fills = true;
    Document.Setting alignment = Document.Setting.FILLED;

    /** In ascending order. After the last, stops come every {@link #tabInterval}. */
    List<Integer> tabStops = List.of();

    int tabInterval = 5 * Arithmetic.COLUMN;

    /** The column of the first tab stop to the right of a column. */
    int tabAfter(int column) {
        int last = 0;
        for (int stop : tabStops) {
            last = Arithmetic.columns(stop);
            if (last > column) {
                return last;
            }
        }
        int interval = Math.max(1, Arithmetic.columns(tabInterval));
        return column + interval - (column - last) % interval;
    }
}
