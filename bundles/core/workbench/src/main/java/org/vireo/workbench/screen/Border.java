package org.vireo.workbench.screen;

import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.window.Area;

/** The lines round a box. */
enum Border {
    SINGLE("┌┐└┘─│"),
    DOUBLE("╔╗╚╝═║");

    /** The corners in reading order, then the level and the upright line. */
    private final String lines;

    Border(String lines) {
        this.lines = lines;
    }

    /** A name that is too long keeps its end. */
    void paint(Canvas canvas, Area frame, String number, String name) {
        int right = frame.left() + frame.width() - 1;
        int bottom = frame.top() + frame.height() - 1;
        for (int row = frame.top(); row <= bottom; row++) {
            boolean level = row == frame.top() || row == bottom;
            for (int column = frame.left(); column <= right; column++) {
                boolean upright = column == frame.left() || column == right;
                int corner = (row == bottom ? 2 : 0) + (column == right ? 1 : 0);
                int index = level && upright ? corner : level ? 4 : 5;
                if (level || upright) {
                    canvas.put(column, row, lines.substring(index, index + 1), "normal");
                }
            }
        }
        if (number.isEmpty() && name.isEmpty()) {
            return;
        }
        int room = Math.max(0, frame.width() - 4);
        int most = Math.max(1, room - number.length() - 2);
        String shown = name.length() <= most ? name : "…" + name.substring(name.length() - most + 1);
        List<Cell> title = Labels.cells(" " + number + shown + " ", "normal");
        canvas.draw(new Area(frame.left() + 2, frame.top(), Math.min(room, Labels.width(title)), 1), title, "normal");
    }
}
