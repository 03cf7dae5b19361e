package org.vireo.display.normal;

import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Text;

/** The width and the cells of each character, under {@code tabstop} and {@code list}. */
final class Lettering {
    /** A shorter stretch is walked, since copying it would cost more. */
    private static final int LEAST_SKIMMED = 1 << 10;

    private static final int MOST_SKIMMED = 1 << 16;

    private final Columns columns;
    private final boolean list;
    private byte[] skimmed = new byte[0];

    Lettering(Settings settings) {
        columns = new Columns(settings.stops("tabstop"));
        list = settings.flag("list");
    }

    /** Whether the byte at an offset is a whole character of one column: the common case, and a quick one. */
    static boolean isPlain(Text text, long at) {
        int value = text.byteAt(at);
        return value >= ' ' && value < 0x7f && text.byteAt(at + 1) < 0x80;
    }

    /** How many of the bytes from an offset to a limit are sure to be {@link #isPlain}. It may stop short of the last. */
    int skim(Text text, long from, long limit) {
        int count = (int) Math.min(MOST_SKIMMED, Math.min(limit, text.length()) - from);
        if (count < LEAST_SKIMMED) {
            return 0;
        }
        byte[] bytes = skimmed.length == 0 ? new byte[MOST_SKIMMED] : skimmed;
        skimmed = bytes;
        text.copyTo(from, from + count, bytes, 0);
        int plain = 0;
        while (plain < count && bytes[plain] >= ' ' && bytes[plain] != 0x7f) {
            plain++;
        }
        // A combining mark may follow the last.
        return Math.max(0, plain - 1);
    }

    int width(Text text, long at, long column) {
        int first = text.byteAt(at);
        return first == '\n' ? (list ? 1 : 0) : first == '\t' && list ? 2 : columns.width(text, at, column);
    }

    void draw(List<Cell> cells, Text text, long at, int width) {
        int first = text.byteAt(at);
        if (first == '\n' || (first == '\t' && !list)) {
            for (int i = 0; i < width; i++) {
                cells.add(first == '\n' ? Cell.of('$', "nontext", at) : Cell.of(' ', "normal", at));
            }
        } else {
            Cell.addCharacter(cells, text, at, "normal");
        }
    }
}
