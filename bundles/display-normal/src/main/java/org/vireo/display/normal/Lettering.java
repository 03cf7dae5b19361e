package org.vireo.display.normal;

import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Text;

/** The width and the cells of each character, under {@code tabstop} and {@code list}. */
final class Lettering {
    private final Columns columns;
    private final boolean list;

    Lettering(Settings settings) {
        columns = new Columns(settings.stops("tabstop"));
        list = settings.flag("list");
    }

    /** Whether the byte at an offset is a whole character of one column: the common case, and a quick one. */
    static boolean isPlain(Text text, long at) {
        int value = text.byteAt(at);
        return value >= ' ' && value < 0x7f && text.byteAt(at + 1) < 0x80;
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
