package org.vireo.workbench.windows;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.workbench.annotations.Layers;
import org.vireo.workbench.annotations.RowAnnotations;

/** The rows of a window that its layout does not make: closed folds, filler, annotations, and lines wrapped afresh. */
final class AddedRows {
    private final Window window;
    private final int width;
    private final @Nullable Decorations decorations;
    private final @Nullable RowAnnotations below;
    private final @Nullable Rewrapping room;

    private AddedRows(
            Window window,
            int width,
            @Nullable Decorations decorations,
            @Nullable RowAnnotations below,
            @Nullable Rewrapping room) {
        this.window = window;
        this.width = width;
        this.decorations = decorations;
        this.below = below;
        this.room = room;
    }

    /** Null if there can be none, as is usual. */
    static @Nullable AddedRows of(Window window, Decorations decorations, RowAnnotations annotations) {
        boolean plain = !annotations.layout().isRendered();
        boolean decorated = plain && !decorations.isEmpty();
        boolean below = annotations.layers().has(window.buffer(), Layers.Kind.BELOW);
        Settings settings = window.settings();
        boolean rewraps = plain
                && (Rewrapping.isWanted(settings) || annotations.layers().has(window.buffer(), Layers.Kind.INLINE))
                && settings.get(OptionKeys.WRAP);
        return decorated || below || rewraps
                ? new AddedRows(
                        window,
                        annotations.width(),
                        decorated ? decorations : null,
                        below ? annotations : null,
                        rewraps ? new Rewrapping(window, annotations) : null)
                : null;
    }

    /** The row that holds a place, if that is not the layout's own. */
    @Nullable
    Row rowHolding(long place) {
        Decorator.Fold fold = foldAt(place);
        return fold != null ? rowOf(fold) : room == null ? null : room.rowHolding(place);
    }

    /** Where that row starts; negative if it is the layout's own. */
    long rowStart(long place) {
        Decorator.Fold fold = foldAt(place);
        Row row = fold != null || room == null ? null : room.rowHolding(place);
        return fold != null ? fold.lines().from() : row == null ? -1 : row.start();
    }

    int fillerAbove(long place) {
        return annotationsAbove(place).size() + decoratorsFiller(place);
    }

    /** The row that is so many above a place. Those of annotations stay next to their line. */
    Row fillerRow(long place, int above) {
        int index = above - decoratorsFiller(place);
        List<Screen.Caption> captions = annotationsAbove(place);
        List<Cell> cells = index <= 0 || index > captions.size() || below == null
                ? Collections.nCopies(width, FillChars.of(window).cell("diff", "filler", place))
                : below.cells(captions.get(captions.size() - index), 0, width);
        return new Row(place, place, false, cells, Row.Kind.FILLER);
    }

    private List<Screen.Caption> annotationsAbove(long place) {
        List<Screen.Caption> captions = below == null ? List.of() : below.above(place);
        return captions.isEmpty() || foldAt(place - 1) == null ? captions : List.of();
    }

    private int decoratorsFiller(long offset) {
        return decorations != null && window.buffer().text().byteAt(offset - 1) == '\n'
                ? decorations.fillerAbove(window, offset)
                : 0;
    }

    private Decorator.@Nullable Fold foldAt(long offset) {
        return decorations == null ? null : decorations.foldAt(window, offset).orElse(null);
    }

    private Row rowOf(Decorator.Fold fold) {
        long start = fold.lines().from();
        List<Cell> cells = Labels.cells(fold.label() + " ", "fold", start, width);
        cells.addAll(Collections.nCopies(
                width - Labels.width(cells), FillChars.of(window).cell("fold", "fold", start)));
        return new Row(start, fold.lines().to(), true, cells, Row.Kind.FOLD);
    }
}
