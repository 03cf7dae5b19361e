package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** The closed folds and the filler of one window, and the rows that show them. */
record FoldedRows(Window window, Decorations decorations, int width) {
    Optional<Decorator.Fold> foldAt(long offset) {
        return decorations.foldAt(window, offset);
    }

    int fillerAbove(long offset) {
        return window.buffer().text().byteAt(offset - 1) == '\n' ? decorations.fillerAbove(window, offset) : 0;
    }

    Row rowOf(Decorator.Fold fold) {
        long start = fold.lines().from();
        Text label = Text.of(fold.label().replace('\t', ' ') + " ");
        List<Cell> cells = new ArrayList<>();
        for (long at = 0; at < label.length() && cells.size() < width; at = Chars.next(label, at)) {
            Cell.addCharacter(cells, label, at, "fold");
        }
        cells.replaceAll(cell -> new Cell(cell.glyph(), cell.width(), cell.face(), start));
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), Cell.of('-', "fold", start)));
        return new Row(start, fold.lines().to(), true, cells, Row.Kind.FOLD);
    }

    Row fillerRow(long offset) {
        return new Row(
                offset, offset, false, Collections.nCopies(width, Cell.of('-', "filler", offset)), Row.Kind.FILLER);
    }
}
