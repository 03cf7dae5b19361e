package org.vireo.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.vireo.api.display.Cell;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.ui.Pointer;

/** Shows output a screenful at a time, and waits at its end. */
record Pager(Keyboard keyboard, List<List<Cell>> rows, int height, Consumer<List<List<Cell>>> show) {
    /** Returns whether the key that ended it was put back, as the start of a command. */
    boolean run() {
        int firstEnd = Math.min(rows.size(), height);
        for (int end = firstEnd; ; ) {
            boolean finished = end == rows.size();
            List<List<Cell>> shown = new ArrayList<>(rows.subList(end - firstEnd, end));
            shown.add(Label.cells(finished ? "Press ENTER or type a command to continue" : "-- More --", "question"));
            show.accept(shown);
            int key = keyboard.nextUnmapped();
            int step = step(key);
            boolean paging = rows.size() > firstEnd;
            if (paging && key == Keys.ACTION && step != 0) {
                // The wheel overshoots, and must not throw the output away for that.
                end = Math.max(firstEnd, Math.min(rows.size(), end + step));
                continue;
            }
            // An Esc with a key on its heels is Alt and that key, which is a command like any other.
            boolean escapes = key == Keys.ESCAPE && !(finished && keyboard.awaitKey(0));
            if (escapes || key == Keys.INTERRUPT || (key == 'q' && paging)) {
                return false;
            }
            // Remote clients start with ^\^N, which must reach the key set whatever is showing.
            if (key == ':' || key == Keys.control('\\') || (finished && (step >= 0 || !paging))) {
                boolean startsCommand = key != Keys.ENTER && key != '\n' && key != ' ';
                if (startsCommand) {
                    keyboard.unread(key);
                }
                return startsCommand;
            }
            end = Math.max(firstEnd, Math.min(rows.size(), end + step));
        }
    }

    private int step(int key) {
        return switch (key) {
            case Keys.ENTER, '\n', 'j', Keys.DOWN -> 1;
            case 'k', Keys.UP -> -1;
            case ' ', 'f', Keys.PAGE_DOWN -> height;
            case 'b', Keys.PAGE_UP -> -height;
            case 'd' -> height / 2;
            case 'u' -> -height / 2;
            case 'G' -> rows.size();
            case 'g' -> -rows.size();
            case Keys.ACTION ->
                keyboard.pointer()
                        .filter(pointer -> pointer.kind() == Pointer.Kind.WHEEL)
                        .map(Pointer::count)
                        .orElse(0);
            default -> 0;
        };
    }
}
