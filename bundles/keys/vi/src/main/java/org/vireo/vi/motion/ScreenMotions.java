package org.vireo.vi.motion;

import java.util.List;
import java.util.Optional;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;

/** Motions by what is on the screen. */
final class ScreenMotions {
    private ScreenMotions() {}

    static Optional<Target> line(Move move, Viewport.Place place) {
        Viewport viewport = move.vi().window().viewport();
        if (viewport.isRendered()) {
            return rendered(move, place == Viewport.Place.TOP ? "H" : place == Viewport.Place.MIDDLE ? "M" : "L")
                    .flatMap(target -> Target.lines(target.offset()));
        }
        viewport.reveal();
        List<Long> lines = viewport.lines();
        List<Row> rows = viewport.rows();
        long margin = move.hasOperator()
                ? 0
                : Math.min(move.vi().settings().get(OptionKeys.SCROLLOFF), (lines.size() - 1) / 2);
        long line =
                switch (place) {
                    case TOP ->
                        lines.get((int)
                                Math.min(lines.size() - 1, Math.max(move.count() - 1, lines.get(0) == 0 ? 0 : margin)));
                    case MIDDLE -> Math.min(rows.get((rows.size() - 1) / 2).start(), lines.get(lines.size() - 1));
                    case BOTTOM ->
                        lines.get((int) Math.max(
                                0,
                                lines.size()
                                        - 1
                                        - Math.max(
                                                move.count() - 1,
                                                new ShownLines(move.vi()).isLast(lines.get(lines.size() - 1))
                                                        ? 0
                                                        : margin)));
                };
        return Target.firstNonBlank(move.text(), line).map(Target::asJump);
    }

    static Optional<Target> rows(Move move, boolean down) {
        Window window = move.vi().window();
        if (window.viewport().isRendered()) {
            return rendered(move, down ? "j" : "k");
        }
        Row row = window.viewport().rowAt(move.at());
        long width = Math.max(1, window.area().width() - window.viewport().gutter());
        Viewport view = window.viewport();
        long goal = window.goalColumn().orElse(-1);
        long inRow = goal - move.vi().columns().of(move.text(), row.start());
        // A goal that this row does not hold was made by j or k.
        long column = goal == Window.LINE_END
                ? width
                : goal < 0
                        ? view.indentOf(row) + columnIn(row, move.at())
                        : (inRow < -view.indentOf(row) || inRow >= width ? goal % width : view.indentOf(row) + inRow);
        for (long left = move.count(); left > 0; left--) {
            move.vi().checkInterrupt();
            if (down ? row.next() >= move.text().length() : row.start() == 0) {
                return Target.exclusive(offsetIn(row, column - view.indentOf(row)))
                        .map(target -> target.with(Target.Trait.FELL_SHORT));
            }
            row = window.viewport().rowAt(down ? row.next() : row.start() - 1);
        }
        long offset = offsetIn(row, column - view.indentOf(row));
        long aim = goal == Window.LINE_END
                ? goal
                : move.vi().columns().of(move.text(), row.start()) + column - view.indentOf(row);
        return Target.exclusive(offset).map(target -> target.aiming(aim));
    }

    /** {@code g0 g^ gm g$}. */
    static Optional<Target> withinRow(Move move, char key) {
        Window window = move.vi().window();
        if (window.viewport().isRendered()) {
            return rendered(move, "g" + key)
                    .flatMap(target -> key == '$' ? Target.inclusive(target.offset()) : Optional.of(target));
        }
        Row row = window.viewport().rowAt(move.at());
        return switch (key) {
            case '0' -> Target.exclusive(offsetIn(row, 0));
            case '^' ->
                Target.exclusive(Lines.onCharacter(move.text(), Chars.skipBlanks(move.text(), offsetIn(row, 0))));
            case 'm' -> Target.exclusive(offsetIn(row, window.area().width() / 2));
            default -> Target.inclusive(offsetIn(row, window.area().width() - 1));
        };
    }

    private static Optional<Target> rendered(Move move, String keys) {
        return RenderedMotions.named(keys).orElseThrow().from(move);
    }

    private static long columnIn(Row row, long offset) {
        return row.cells().stream()
                .filter(cell -> cell.offset() < offset)
                .mapToInt(Cell::width)
                .sum();
    }

    private static long offsetIn(Row row, long column) {
        long offset = row.start();
        long reached = 0;
        for (Cell cell : row.cells()) {
            offset = reached <= column ? cell.offset() : offset;
            reached += cell.width();
        }
        return offset;
    }
}
