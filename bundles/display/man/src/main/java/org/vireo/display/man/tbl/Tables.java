package org.vireo.display.man.tbl;

import java.util.Arrays;
import java.util.List;
import org.vireo.api.typeset.Document;
import org.vireo.display.man.roff.Font;
import org.vireo.display.man.roff.Output;
import org.vireo.display.man.roff.Roff;

/** Sets tables. The typesetter chooses the widths of their columns. */
public final class Tables {
    private static final int BETWEEN_COLUMNS = 3;
    private static final int NARROWEST_BLOCK = 12;

    private final Roff roff;
    private final Output output;

    private Tables(Roff roff) {
        this.roff = roff;
        output = roff.output();
    }

    public static void install(Roff roff) {
        Tables tables = new Tables(roff);
        roff.definitions().define("TS", call -> tables.set(new TableReader(roff.input()).read()));
    }

    private void set(Table table) {
        boolean filled = output.fills();
        Font font = output.font();
        boolean roomy = naturalWidth(table) <= output.room();
        output.endLabel();
        output.gap();
        output.beginTable(table.boxed());
        for (List<Table.Entry> row : table.rows()) {
            output.beginTableRow();
            for (Table.Entry entry : row) {
                set(entry, roomy);
            }
        }
        output.endTable();
        output.align(Document.Setting.FILLED);
        output.setFilling(filled);
        output.setFont(font);
    }

    private void set(Table.Entry entry, boolean roomy) {
        output.beginCell(entry.columns, entry.rows, entry.offset());
        roff.run(entry.requests.iterator());
        Font font = output.font();
        output.setFilling(true);
        output.align(entry.format.alignment());
        entry.format.font().ifPresent(output::setFont);
        switch (entry.kind) {
            case RULE -> output.rule(entry.offset());
            case BLOCK -> roff.run(entry.lines.iterator());
            case TEXT -> {
                // Only blocks are meant to be filled, but the rest may be where the window is too narrow.
                output.setUnbreakable(roomy);
                roff.print(entry.lines.get(0).phrase());
                output.setUnbreakable(false);
            }
        }
        if (entry.format.font().isPresent() || entry.kind == Table.Kind.BLOCK) {
            output.setFont(font);
        }
    }

    private int naturalWidth(Table table) {
        int[] widths = new int[table.columns()];
        int spanning = 0;
        for (List<Table.Entry> row : table.rows()) {
            for (Table.Entry entry : row) {
                int width = entry.kind == Table.Kind.TEXT
                        ? roff.width(entry.lines.get(0).phrase())
                        : entry.lines.isEmpty() ? 0 : NARROWEST_BLOCK;
                if (entry.columns == 1) {
                    widths[entry.column] = Math.max(widths[entry.column], width);
                } else {
                    spanning = Math.max(spanning, width);
                }
            }
        }
        return Math.max(spanning, Arrays.stream(widths).sum()) + BETWEEN_COLUMNS * table.columns();
    }
}
