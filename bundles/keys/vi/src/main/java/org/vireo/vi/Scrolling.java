package org.vireo.vi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Windows;
import org.vireo.vi.core.KeyTable;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.motion.RenderedMotions;
import org.vireo.vi.motion.ShownLines;

/** The commands that move the window over the text. */
final class Scrolling {
    /** How many lines stay on view from one page to the next. */
    private static final int OVERLAP = 2;

    static final Map<String, Consumer<Request>> COMMANDS = table();

    private Scrolling() {}

    private static Map<String, Consumer<Request>> table() {
        Map<String, Consumer<Request>> table = new HashMap<>();
        BiConsumer<String, BiConsumer<Request, Viewport>> add =
                (names, command) -> KeyTable.put(table, names, request -> {
                    request.vi().window().viewport().reveal();
                    command.accept(request, request.vi().window().viewport());
                });
        add.accept("<C-F> <PageDown> <S-Down>", (request, view) -> pages(request, view, true));
        add.accept("<C-B> <PageUp> <S-Up>", (request, view) -> pages(request, view, false));
        add.accept("<C-D>", (request, view) -> halfPage(request, view, 1));
        add.accept("<C-U>", (request, view) -> halfPage(request, view, -1));
        add.accept("<C-E>", (request, view) -> lines(request.vi(), view, request.count()));
        add.accept("<C-Y>", (request, view) -> lines(request.vi(), view, -request.count()));
        add.accept("zt", (request, view) -> place(request, view, Viewport.Place.TOP, false));
        add.accept("z<CR>", (request, view) -> place(request, view, Viewport.Place.TOP, true));
        add.accept("zz", (request, view) -> place(request, view, Viewport.Place.MIDDLE, false));
        add.accept("z.", (request, view) -> place(request, view, Viewport.Place.MIDDLE, true));
        add.accept("zb", (request, view) -> place(request, view, Viewport.Place.BOTTOM, false));
        add.accept("z-", (request, view) -> place(request, view, Viewport.Place.BOTTOM, true));
        add.accept(
                "z+",
                (request, view) -> adjoin(
                        request, view, new ShownLines(request.vi()).next(lastOf(view.lines())), Viewport.Place.TOP));
        add.accept(
                "z^",
                (request, view) ->
                        adjoin(request, view, Lines.previous(request.vi().text(), view.top()), Viewport.Place.BOTTOM));
        for (int digit = 1; digit <= 9; digit++) {
            int first = digit;
            add.accept("z" + digit, (request, view) -> resize(request, first));
        }
        add.accept("zl z<Right>", (request, view) -> sideways(request.vi(), view, request.count()));
        add.accept("zh z<Left>", (request, view) -> sideways(request.vi(), view, -request.count()));
        return table;
    }

    private static void pages(Request request, Viewport view, boolean forward) {
        Vi vi = request.vi();
        Text text = vi.text();
        ShownLines shown = new ShownLines(vi);
        long left = request.count();
        for (; left > 0 && (forward ? !shown.isLast(view.top()) : view.top() > 0); left--) {
            vi.checkInterrupt();
            List<Long> lines = view.lines();
            long page = vi.settings().get(OptionKeys.WINDOW);
            if (page > 0 && page < vi.window().area().height()) {
                view.scroll(Math.max(1, page - OVERLAP) * (forward ? 1 : -1));
            } else if (forward) {
                long onView = lines.size()
                        + view.rows().stream()
                                .filter(row -> row.kind() == Row.Kind.FILLER)
                                .count();
                view.scroll(onView <= 2 * OVERLAP || shown.isLast(lastOf(lines)) ? onView : onView - OVERLAP);
                vi.moveToLine(view.top());
            } else {
                boolean overlaps =
                        vi.window().area().height() > 2 * OVERLAP && view.topFiller() == 0 && !shown.isLast(view.top());
                long top = view.top();
                vi.moveToLine(shown.move(top, overlaps ? OVERLAP - 1 : -1));
                view.place(vi.cursor(), Viewport.Place.BOTTOM);
                if (view.top() >= top && !vi.get(Decorations.class).isEmpty()) {
                    // The overlap was all filler.
                    vi.moveToLine(shown.move(top, -1));
                    view.place(vi.cursor(), Viewport.Place.BOTTOM);
                }
            }
        }
        keepOnView(vi, view, line -> Lines.firstNonBlank(text, line));
        if (left > 0) {
            // Running out of pages leaves the column as it was.
            vi.moveTo(Math.min(
                    text.lineStart(vi.cursor()) + request.origin() - text.lineStart(request.origin()),
                    text.lineEnd(vi.cursor())));
            throw EditorException.silent();
        }
    }

    private static void halfPage(Request request, Viewport view, int direction) {
        Vi vi = request.vi();
        Text text = vi.text();
        ShownLines shown = new ShownLines(vi);
        Vi.require(direction > 0 ? !shown.isLast(vi.cursor()) : shown.start(vi.cursor()) > 0);
        // As in Vim, the distance is counted in rows, and only whole lines go by.
        long lines = 0;
        long rows = halfPageLines(request);
        while (rows > 0 && (direction > 0 ? !shown.isLast(lastOf(view.lines())) : view.top() > 0)) {
            long top = view.top();
            rows -= view.topFiller() > 0 ? 1 : rowsOfLine(view, direction > 0 ? top : shown.move(top, -1), rows + 1);
            if ((rows < 0 && lines > 0) || !view.scroll(direction)) {
                break;
            }
            lines += view.top() == top ? 0 : 1;
        }
        vi.moveToLine(shown.move(vi.cursor(), direction * (lines + Math.max(0, rows))));
        keepOnView(vi, view, line -> Lines.firstNonBlank(text, line));
    }

    private static long rowsOfLine(Viewport view, long start, long most) {
        long rows = 1;
        for (Row row = view.rowAt(start); !row.endsLine() && rows < most; row = view.rowAt(row.next())) {
            rows++;
        }
        return rows;
    }

    /** How far ^D and ^U go. A count is remembered in the option {@code scroll}. */
    static long halfPageLines(Request request) {
        Settings settings = request.vi().settings();
        int height = request.vi().window().area().height();
        if (request.hasCount()) {
            settings.set(OptionKeys.SCROLL, Math.min(request.count(), height));
        }
        return settings.get(OptionKeys.SCROLL) > 0
                ? Math.min(settings.get(OptionKeys.SCROLL), height)
                : Math.max(1, height / 2);
    }

    private static void lines(Vi vi, Viewport view, long count) {
        view.scroll(count);
        long goal = vi.goalColumn();
        keepOnView(vi, view, line -> vi.columns().offsetAt(vi.text(), line, goal));
        vi.window().setGoalColumn(goal);
    }

    /** Brings the cursor to the nearest line that it may be on without the window scrolling back. */
    private static void keepOnView(Vi vi, Viewport view, LongUnaryOperator placeInLine) {
        List<Long> lines = view.lines();
        int margin = (int) Math.min(vi.settings().get(OptionKeys.SCROLLOFF), (lines.size() - 1) / 2);
        long first = vi.text().lineStart(lines.get(lines.get(0) == 0 ? 0 : margin));
        long last = lines.get(lines.size() - 1 - (new ShownLines(vi).isLast(lastOf(lines)) ? 0 : margin));
        long line = new ShownLines(vi).start(vi.cursor());
        if (line < first || line > last) {
            vi.moveTo(placeInLine.applyAsLong(line < first ? first : last));
        }
    }

    private static void place(Request request, Viewport view, Viewport.Place place, boolean toIndent) {
        Vi vi = request.vi();
        if (request.hasCount()) {
            Text text = vi.text();
            long line = Math.min(text.startOfLine(request.count()), Lines.last(text));
            if (line != text.lineStart(vi.cursor())) {
                vi.window().noteJump();
            }
            vi.moveKeepingGoal(Math.min(line + vi.cursor() - text.lineStart(vi.cursor()), text.lineEnd(line)));
        }
        if (toIndent && view.isRendered()) {
            RenderedMotions.moveWithScroll(vi, 0, 0);
        } else if (toIndent) {
            vi.moveToLine(vi.cursor());
        }
        view.place(vi.cursor(), place);
    }

    /** {@code z}, a height, then Enter or any other key that may follow {@code z}. */
    private static void resize(Request request, int firstDigit) {
        long height = firstDigit;
        int key = request.readKey();
        for (; key >= '0' && key <= '9'; key = request.readKey()) {
            height = Math.min(Integer.MAX_VALUE, height * 10 + key - '0');
        }
        request.vi().get(Windows.class).setSize(Windows.Split.STACKED, height);
        Consumer<Request> placement = COMMANDS.get("z" + Character.toString(key));
        if (placement == null) {
            throw EditorException.silent();
        }
        placement.accept(request);
    }

    private static void adjoin(Request request, Viewport view, long line, Viewport.Place place) {
        request.vi().moveToLine(line);
        place(request, view, place, true);
    }

    private static void sideways(Vi vi, Viewport view, long columns) {
        if (!vi.settings().get(OptionKeys.WRAP)) {
            view.setLeftColumn(view.leftColumn() + columns);
            int width = vi.window().area().width() - view.gutter();
            long margin = Math.min(vi.settings().get(OptionKeys.SIDESCROLLOFF), (width - 1) / 2);
            long left = view.leftColumn() == 0 ? 0 : view.leftColumn() + margin;
            long right = view.leftColumn() + width - 1 - margin;
            vi.moveTo(vi.columns().offsetAt(vi.text(), vi.cursor(), Math.max(left, Math.min(vi.goalColumn(), right))));
        }
    }

    private static long lastOf(List<Long> lines) {
        return lines.get(lines.size() - 1);
    }
}
