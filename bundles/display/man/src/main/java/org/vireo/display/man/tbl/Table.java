package org.vireo.display.man.tbl;

import java.util.List;
import org.vireo.display.man.roff.Line;
import org.vireo.display.man.roff.Phrase;

/** A table as it was read. */
record Table(boolean boxed, int columns, List<List<Entry>> rows) {
    /** What an entry holds. */
    enum Kind {
        TEXT,
        /** Lines of roff, from between braces. */
        BLOCK,
        RULE
    }

    /** One cell. */
    static final class Entry {
        final Kind kind;
        final List<Line> lines;
        final TableFormat.Column format;
        final int column;

        /** The requests that stand before its row, if it is the first in that. */
        List<Line> requests = List.of();

        int columns = 1;
        int rows = 1;

        Entry(Kind kind, List<Line> lines, TableFormat.Column format, int column) {
            this.kind = kind;
            this.lines = lines;
            this.format = format;
            this.column = column;
        }

        int offset() {
            if (lines.isEmpty()) {
                return Phrase.GENERATED;
            }
            Line first = lines.get(0);
            return first.phrase().isEmpty() ? first.end() : first.phrase().offsetAt(0);
        }
    }
}
