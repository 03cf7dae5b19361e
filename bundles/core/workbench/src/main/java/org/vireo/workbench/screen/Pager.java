package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.ui.Pointer;

/**
 * Shows output a screenful at a time, and waits at its end.
 *
 * @param modeless whether a character would be taken for text, were it passed on to the key set
 */
record Pager(Keyboard keyboard, boolean modeless, List<List<Cell>> rows, int height, Consumer<List<List<Cell>>> show) {
    /** What became of the key that ended it. */
    enum Ending {
        USED_UP,
        /** It starts a command. */
        PUT_BACK,
        /** It was a colon, which the key set would not take for the ex command line. */
        WANTS_EX
    }

    Ending run() {
        int firstEnd = Math.min(rows.size(), height);
        for (int end = firstEnd; ; ) {
            boolean finished = end == rows.size();
            List<List<Cell>> shown = new ArrayList<>(rows.subList(end - firstEnd, end));
            shown.add(Labels.cells(finished ? lastPrompt() : "-- More --", "question"));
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
                return Ending.USED_UP;
            }
            // Remote clients start with ^\^N, which must reach the key set whatever is showing.
            if (key == ':' || key == Keys.control('\\') || (finished && (step >= 0 || !paging))) {
                return endWith(key);
            }
            end = Math.max(firstEnd, Math.min(rows.size(), end + step));
        }
    }

    private String lastPrompt() {
        return modeless ? "Press any key to continue, or : for a command" : "Press ENTER or type a command to continue";
    }

    private Ending endWith(int key) {
        if (modeless && key == ':') {
            return Ending.WANTS_EX;
        }
        boolean edits = Keys.isPrintable(key)
                || List.of((int) '\t', Keys.BACKSPACE, Keys.RUBOUT, Keys.DELETE).contains(key);
        if (key == Keys.ENTER || key == '\n' || key == ' ' || (modeless && edits)) {
            return Ending.USED_UP;
        }
        keyboard.unread(key);
        return Ending.PUT_BACK;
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
