package org.vireo.vi.motion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.vireo.api.display.RenderedRows;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.vi.core.KeyTable;
import org.vireo.vi.core.Vi;

/** What motions do on a rendered page, when no operator is waiting for them. */
public final class RenderedMotions {
    /** These name an exact place in the source, so they may end on hidden markup. */
    private static final Set<String> EXACT =
            Set.of("/", "?", "n", "N", "*", "#", "g*", "g#", "`", "g`", "g;", "g,", "go", "%");

    private static final Map<String, Motion> TABLE = table();

    /** A motion over the rows of a page. */
    private interface RowMotion {
        Optional<Target> from(Move move, RenderedRows rows);
    }

    private RenderedMotions() {}

    /** The motion of some keys, unless they are not one or need no change here. */
    public static Optional<Motion> named(String keys) {
        if (TABLE.containsKey(keys) || EXACT.contains(keys)) {
            return Optional.ofNullable(TABLE.get(keys));
        }
        return Motions.named(keys).map(source -> move -> source.from(move).map(target -> settled(move, target)));
    }

    /** Whether an offset is shown. */
    public static boolean isVisible(Viewport view, long offset) {
        return view.withLayout((layout, text) -> new RenderedRows(layout, text).isVisible(offset));
    }

    /** Brings the cursor to the nearest row on view that can hold it, if it is not on one. */
    public static void keepOnView(Vi vi, long goal) {
        Viewport view = vi.window().viewport();
        OptionalLong offset = view.withLayout((layout, text) -> {
            RenderedRows rows = new RenderedRows(layout, text);
            List<Row> shown = clearOfMargins(view.rows(), rows, vi.settings().get(OptionKeys.SCROLLOFF));
            long place = rows.showing(vi.cursor()).start();
            if (shown.isEmpty()
                    || (place >= shown.get(0).start()
                            && place < shown.get(shown.size() - 1).next())) {
                return OptionalLong.empty();
            }
            return rows.at(shown.get(place < shown.get(0).start() ? 0 : shown.size() - 1), goal);
        });
        offset.ifPresent(vi::moveTo);
        vi.window().setGoalColumn(goal);
    }

    /** The column on the screen that moving up and down aims for. */
    public static long goalColumn(Vi vi) {
        return vi.window()
                .goalColumn()
                .orElseGet(() -> vi.window()
                        .viewport()
                        .withLayout((layout, text) -> new RenderedRows(layout, text).columnOf(vi.cursor())));
    }

    /** Moves the cursor by rows as they are on the screen, counting even those that it cannot rest in. */
    public static void moveWithScroll(Vi vi, long count, long goal) {
        vi.window()
                .viewport()
                .withLayout((layout, text) -> {
                    RenderedRows rows = new RenderedRows(layout, text);
                    Row row = rows.showing(vi.cursor());
                    for (long left = Math.abs(count);
                            left > 0 && (count > 0 ? row.next() < layout.end(text) : row.start() > 0);
                            left--) {
                        row = layout.row(text, count > 0 ? row.next() : layout.rowStart(text, row.start() - 1));
                    }
                    if (rows.stops(row).isEmpty()) {
                        row = rows.beside(row, count > 0).orElse(rows.away(row, -Long.signum(count)));
                    }
                    return rows.at(row, goal);
                })
                .ifPresent(vi::moveTo);
    }

    private static Map<String, Motion> table() {
        Map<String, Motion> table = new HashMap<>();
        BiConsumer<String, RowMotion> add = (names, motion) -> KeyTable.put(
                table,
                names,
                move -> move.vi()
                        .window()
                        .viewport()
                        .withLayout((layout, text) -> motion.from(move, new RenderedRows(layout, text))));
        add.accept("j gj <NL> <C-N> <Down> g<Down>", (move, rows) -> vertical(move, rows, move.count()));
        add.accept("k gk <C-P> <Up> g<Up>", (move, rows) -> vertical(move, rows, -move.count()));
        add.accept("h gh <Left>", (move, rows) -> sideways(move, rows, false, false));
        add.accept("l gl <Right>", (move, rows) -> sideways(move, rows, true, false));
        add.accept("<BS> <C-?>", (move, rows) -> sideways(move, rows, false, true));
        add.accept("<Space>", (move, rows) -> sideways(move, rows, true, true));
        add.accept("0 g0 <Home>", (move, rows) -> to(rows.at(rows.showing(move.at()), 0)));
        add.accept("^ g^", (move, rows) -> to(rows.firstNonBlank(rows.showing(move.at()))));
        add.accept(
                "$ g$ g_ <End>",
                (move, rows) -> toColumn(rows, rows.away(rows.showing(move.at()), move.count() - 1), Window.LINE_END));
        add.accept("|", (move, rows) -> toColumn(rows, rows.showing(move.at()), move.count() - 1));
        add.accept(
                "gm",
                (move, rows) -> toColumn(
                        rows, rows.showing(move.at()), move.vi().window().area().width() / 2));
        add.accept(
                "+ <CR>", (move, rows) -> away(move, rows, move.count()).flatMap(row -> to(rows.firstNonBlank(row))));
        add.accept("-", (move, rows) -> away(move, rows, -move.count()).flatMap(row -> to(rows.firstNonBlank(row))));
        add.accept("H", (move, rows) -> onScreen(move, rows, Viewport.Place.TOP));
        add.accept("M", (move, rows) -> onScreen(move, rows, Viewport.Place.MIDDLE));
        add.accept("L", (move, rows) -> onScreen(move, rows, Viewport.Place.BOTTOM));
        add.accept(
                "w <S-Right>",
                (move, rows) -> words(move, rows, at -> move.boundaries().nextWord(move.text(), at, false)));
        add.accept(
                "b <S-Left>",
                (move, rows) -> words(move, rows, at -> move.boundaries().previousWord(move.text(), at, false)));
        add.accept(
                "e", (move, rows) -> words(move, rows, at -> move.boundaries().nextWordEnd(move.text(), at, false)));
        add.accept(
                "ge",
                (move, rows) -> words(move, rows, at -> move.boundaries().previousWordEnd(move.text(), at, false)));
        return table;
    }

    private static Optional<Target> vertical(Move move, RenderedRows rows, long count) {
        long goal = goalColumn(move.vi());
        return away(move, rows, count).flatMap(row -> toColumn(rows, row, goal));
    }

    private static Optional<Row> away(Move move, RenderedRows rows, long count) {
        Row from = rows.showing(move.at());
        return Optional.of(rows.away(from, count)).filter(row -> row.start() != from.start());
    }

    private static Optional<Target> sideways(Move move, RenderedRows rows, boolean right, boolean wraps) {
        Row row = rows.showing(move.at());
        List<RenderedRows.Stop> stops = rows.stops(row);
        int index = stops.stream().map(RenderedRows.Stop::offset).toList().indexOf(move.at());
        if (index < 0) {
            int column = rows.columnOf(move.at());
            index = (int) stops.stream().filter(stop -> stop.column() < column).count();
        }
        long wanted = index + (right ? move.count() : -move.count());
        while (wraps && (wanted < 0 || wanted >= stops.size())) {
            Optional<Row> next = rows.beside(row, right);
            if (next.isEmpty()) {
                break;
            }
            wanted -= right ? stops.size() : 0;
            row = next.get();
            stops = rows.stops(row);
            wanted += right ? 0 : stops.size();
        }
        long offset = stops.isEmpty()
                ? move.at()
                : stops.get((int) Math.max(0, Math.min(wanted, stops.size() - 1)))
                        .offset();
        return offset == move.at() ? Optional.empty() : Target.exclusive(offset);
    }

    private static Optional<Target> onScreen(Move move, RenderedRows rows, Viewport.Place place) {
        Viewport view = move.vi().window().viewport();
        view.reveal();
        List<Row> shown = clearOfMargins(view.rows(), rows, move.vi().settings().get(OptionKeys.SCROLLOFF));
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        long index =
                switch (place) {
                    case TOP -> Math.min(move.count(), shown.size()) - 1;
                    case MIDDLE -> (shown.size() - 1) / 2;
                    case BOTTOM -> Math.max(0, shown.size() - move.count());
                };
        return to(rows.firstNonBlank(shown.get((int) index))).map(Target::asJump);
    }

    /** Those of the rows on view that the cursor can be in without the window scrolling. */
    private static List<Row> clearOfMargins(List<Row> shown, RenderedRows rows, long scrolloff) {
        int margin = (int) Math.min(scrolloff, (shown.size() - 1) / 2);
        boolean atEnd = shown.get(shown.size() - 1).next() >= rows.layout().end(rows.text());
        return shown.subList(shown.get(0).start() == 0 ? 0 : margin, shown.size() - (atEnd ? 0 : margin)).stream()
                .filter(row -> !rows.stops(row).isEmpty())
                .toList();
    }

    /** Words of markup are not counted. */
    private static Optional<Target> words(Move move, RenderedRows rows, LongUnaryOperator step) {
        long reached = move.at();
        long left = move.count();
        for (long at = reached, next = step.applyAsLong(at); left > 0 && next != at; next = step.applyAsLong(at)) {
            at = next;
            if (rows.isVisible(at)) {
                reached = at;
                left--;
            }
        }
        return reached == move.at() ? Optional.empty() : Target.exclusive(reached);
    }

    private static Target settled(Move move, Target target) {
        long offset = move.vi().window().viewport().withLayout((layout, text) -> {
            RenderedRows rows = new RenderedRows(layout, text);
            return rows.isVisible(target.offset()) ? target.offset() : rows.visibleNear(target.offset(), move.at());
        });
        return new Target(offset, target.kind(), OptionalLong.empty(), target.traits());
    }

    private static Optional<Target> toColumn(RenderedRows rows, Row row, long column) {
        return to(rows.at(row, column)).map(target -> target.aiming(column));
    }

    private static Optional<Target> to(OptionalLong offset) {
        return offset.isPresent() ? Target.exclusive(offset.getAsLong()) : Optional.empty();
    }
}
