package org.vireo.workbench.windows;

import java.util.Collections;
import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;

/** What starts each later row of a wrapped line: see {@code breakindent} and {@code showbreak}. */
public final class Continuation {
    private static final int USUAL_LEAST_TEXT = 20;

    private Continuation() {}

    static boolean isWanted(Settings settings) {
        return settings.flag("breakindent") || !settings.string("showbreak").isEmpty();
    }

    static void check(String breakindentopt) {
        if (!breakindentopt.matches("((min:\\d{1,4}|shift:-?\\d{1,4}|sbr)(,|$))*")) {
            throw new EditorException("must be a comma list of min:N, shift:N and sbr");
        }
    }

    /** The cells before a row of a layout that is not rendered. */
    public static List<Cell> before(Window window, Row row, int width) {
        Text text = window.buffer().text();
        if (row.kind() != Row.Kind.TEXT || text.byteAt(row.start() - 1) == '\n' || !isWanted(window.settings())) {
            return List.of();
        }
        long line = text.lineStart(row.start());
        return Lines.next(text, row.start()) - line > Rewrapping.LONGEST_LINE ? List.of() : cells(window, line, width);
    }

    static List<Cell> cells(Window window, long line, int width) {
        Settings settings = window.settings();
        List<Cell> cells = Labels.cells(settings.string("showbreak"), "nontext", line, width / 2);
        if (settings.flag("breakindent")) {
            Text text = window.buffer().text();
            boolean markFirst = settings.lists("breakindentopt", "sbr");
            int mark = Labels.width(cells);
            long wanted = new Columns(settings.get(OptionKeys.TABSTOP)).of(text, Lines.indentEnd(text, line))
                    + field(settings, "shift:", 0)
                    - (markFirst ? mark : 0);
            int most = width - Math.max(mark + 2, field(settings, "min:", USUAL_LEAST_TEXT));
            int indent = (int) Math.max(0, Math.min(wanted, most));
            cells.addAll(markFirst ? cells.size() : 0, Collections.nCopies(indent, Cell.of(' ', "normal", line)));
        }
        return cells;
    }

    private static int field(Settings settings, String name, int usual) {
        for (String field : settings.string("breakindentopt").split(",", -1)) {
            if (field.startsWith(name)) {
                return Integer.parseInt(field.substring(name.length()));
            }
        }
        return usual;
    }
}
