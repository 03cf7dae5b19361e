package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Area;
import org.vireo.api.window.TabLine;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.workbench.windows.FillChars;

/** Status lines, the ruler and the row of tab pages. */
final class StatusLines {
    /** In a longer line the ruler shows only the byte column, which needs no scan. */
    private static final int LONGEST_MEASURED = 1 << 16;

    private StatusLines() {}

    static void paint(Editor editor, Canvas canvas, Window window, boolean current) {
        Area area = window.area();
        String face = current ? "status" : "idlestatus";
        int row = area.top() + area.height();
        String fill = FillChars.of(window).get(current ? "stl" : "stlnc");
        String format = window.settings().string("statusline");
        if (!format.isEmpty()) {
            List<Cell> cells =
                    new ArrayList<>(new StatusFormat(editor, window, face, fill).cells(format, area.width()));
            cells.addAll(Collections.nCopies(area.width(), new Cell(fill, 1, face, 0)));
            canvas.draw(new Area(area.left(), row, area.width() + 1, 1), cells, face);
            return;
        }
        Buffer buffer = window.buffer();
        List<Cell> name = Labels.cells(
                buffer.name()
                        + (buffer.isModified() ? " [+]" : "")
                        + (buffer.settings().get(OptionKeys.READONLY) ? " [RO]" : ""),
                face);
        List<Cell> ruler = Labels.cells(window.settings().flag("ruler") ? ruler(window) : "", face);
        int room = area.width() - Labels.width(name) - ruler.size() - 1;
        ruler.addAll(0, editor.get(StatusItems.class).cells(window, face, room));
        List<Cell> line = new ArrayList<>(name.subList(Math.max(0, name.size() - area.width()), name.size()));
        line.add(Cell.of(' ', face, 0));
        line.addAll(Collections.nCopies(area.width(), new Cell(fill, 1, face, 0)));
        canvas.draw(new Area(area.left(), row, area.width() + 1, 1), line, face);
        int width = Labels.width(ruler);
        if (Labels.width(name) + width < area.width()) {
            canvas.draw(new Area(area.left() + area.width() - width, row, width, 1), ruler, face);
        }
    }

    static void paintTabs(Canvas canvas, Windows windows) {
        List<Window> tabs = windows.tabs();
        List<Cell> cells = new ArrayList<>();
        List<String> labels = TabLine.labels(tabs, canvas.grid().columns());
        for (int index = 0; index < tabs.size(); index++) {
            cells.addAll(Labels.cells(
                    labels.get(index), tabs.get(index).equals(windows.current()) ? "showmode" : "idlestatus"));
        }
        canvas.draw(new Area(0, 0, canvas.grid().columns(), 1), cells, "idlestatus");
    }

    /** The line, the byte column, the screen column where that differs, and how far down the text the cursor is. */
    static String ruler(Window window) {
        Text text = window.buffer().text();
        long cursor = window.cursor();
        if (window.viewport().showsBytes()) {
            return spread(
                    "0x" + Long.toHexString(cursor) + " " + cursor,
                    100 * (cursor + 1) / Math.max(1, text.length()) + "%");
        }
        long bytes = cursor - text.lineStart(cursor);
        long column = screenColumn(window);
        String place = lineNumber(text, cursor) + "," + (bytes + 1) + (column == bytes ? "" : "-" + (column + 1));
        String share = Lines.isLast(text, cursor) ? "100%" : 100 * cursor / text.length() + "%";
        return spread(place, share);
    }

    /** From 0. */
    static long screenColumn(Window window) {
        Text text = window.buffer().text();
        long bytes = window.cursor() - text.lineStart(window.cursor());
        return bytes > LONGEST_MEASURED
                ? bytes
                : new Columns(window.settings().get(OptionKeys.TABSTOP)).of(text, window.cursor())
                        + window.virtualColumns().orElse(0);
    }

    /** A question mark, while a huge file's lines are still being counted. */
    static String lineNumber(Text text, long offset) {
        return offset < LONGEST_MEASURED || text.slice(0, offset).isIndexed()
                ? Long.toString(text.lineOf(offset))
                : "?";
    }

    private static String spread(String place, String share) {
        return place + " ".repeat(Math.max(1, 17 - place.length() - share.length())) + share;
    }
}
