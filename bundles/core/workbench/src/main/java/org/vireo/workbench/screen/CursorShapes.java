package org.vireo.workbench.screen;

import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Grid;

/** The option {@code guicursor}: a shape of the cursor for each mode, written as Vim's is. */
final class CursorShapes {
    private static final List<String> MODES = Words.of("a n v ve o i r c ci cr sm t");

    private CursorShapes() {}

    static void check(String written) {
        for (String part : written.isEmpty() ? new String[0] : written.split(",", -1)) {
            int colon = part.indexOf(':');
            if (colon < 1
                    || colon == part.length() - 1
                    || !MODES.containsAll(List.of(part.substring(0, colon).split("-", -1)))) {
                throw new EditorException("must list modes and shapes, such as i-ci:ver25,r:hor20");
            }
        }
    }

    /** A later part overrules an earlier. */
    static Grid.Cursor of(String written, String mode) {
        Grid.Cursor.Shape shape = Grid.Cursor.Shape.USUAL;
        boolean blinks = false;
        for (String part : written.split(",", -1)) {
            int colon = part.indexOf(':');
            String modes = "-" + part.substring(0, Math.max(0, colon)) + "-";
            if (!modes.contains("-" + mode + "-") && !modes.contains("-a-")) {
                continue;
            }
            for (String word : part.substring(colon + 1).split("-", -1)) {
                if (word.equals("block") || word.startsWith("ver") || word.startsWith("hor")) {
                    shape = word.equals("block")
                            ? Grid.Cursor.Shape.BLOCK
                            : word.startsWith("ver") ? Grid.Cursor.Shape.BAR : Grid.Cursor.Shape.UNDERLINE;
                } else if (word.startsWith("blinkon")) {
                    blinks = !word.equals("blinkon0");
                }
            }
        }
        return new Grid.Cursor(shape, blinks);
    }
}
