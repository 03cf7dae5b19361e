package org.vireo.vi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.vireo.api.display.Row;
import org.vireo.api.window.Viewport;
import org.vireo.vi.core.KeyTable;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.motion.RenderedMotions;

/** The scrolling commands on a rendered page, where they count rows and keep the cursor's column. */
final class RenderedScrolling {
    private static final int OVERLAP = 2;
    private static final Map<String, Consumer<Request>> TABLE = table();

    private RenderedScrolling() {}

    /** Returns false if the keys need no change here. */
    static boolean run(Request request, String keys) {
        Consumer<Request> command = TABLE.get(keys);
        if (command != null) {
            request.vi().window().viewport().reveal();
            command.accept(request);
        }
        return command != null;
    }

    private static Map<String, Consumer<Request>> table() {
        Map<String, Consumer<Request>> table = new HashMap<>();
        BiConsumer<String, Consumer<Request>> add = (names, command) -> KeyTable.put(table, names, command);
        add.accept("<C-F> <PageDown> <S-Down> z+", request -> scroll(request.vi(), pages(request)));
        add.accept("<C-B> <PageUp> <S-Up> z^", request -> scroll(request.vi(), -pages(request)));
        add.accept("<C-E>", request -> scroll(request.vi(), request.count()));
        add.accept("<C-Y>", request -> scroll(request.vi(), -request.count()));
        add.accept("<C-D>", request -> halfPage(request.vi(), Scrolling.halfPageLines(request)));
        add.accept("<C-U>", request -> halfPage(request.vi(), -Scrolling.halfPageLines(request)));
        add.accept("zl z<Right>", request -> sideways(request, request.count()));
        add.accept("zh z<Left>", request -> sideways(request, -request.count()));
        return table;
    }

    private static long pages(Request request) {
        int height = request.vi().window().area().height();
        return request.count() * Math.max(1, height > 2 * OVERLAP ? height - OVERLAP : height);
    }

    private static void scroll(Vi vi, long rows) {
        long goal = RenderedMotions.goalColumn(vi);
        Vi.require(vi.window().viewport().scroll(rows));
        RenderedMotions.keepOnView(vi, goal);
    }

    private static void halfPage(Vi vi, long count) {
        Viewport view = vi.window().viewport();
        long goal = RenderedMotions.goalColumn(vi);
        long origin = vi.cursor();
        long distance = count < 0 ? count : rowsBelow(view, count);
        boolean scrolled = view.scroll(distance);
        RenderedMotions.moveWithScroll(vi, count, goal);
        RenderedMotions.keepOnView(vi, goal);
        Vi.require(scrolled || vi.cursor() != origin);
    }

    /** How many rows follow those on view, counting no further than a limit. */
    private static long rowsBelow(Viewport view, long most) {
        return view.withLayout((layout, text) -> {
            List<Row> shown = view.rows();
            long count = 0;
            for (long place = shown.get(shown.size() - 1).next(); count < most && place < layout.end(text); count++) {
                place = layout.row(text, place).next();
            }
            return count;
        });
    }

    private static void sideways(Request request, long columns) {
        Vi vi = request.vi();
        Viewport view = vi.window().viewport();
        view.setLeftColumn(view.leftColumn() + columns);
        long right = view.leftColumn() + vi.window().area().width() - view.gutter() - 1;
        RenderedMotions.moveWithScroll(
                vi, 0, Math.max(view.leftColumn(), Math.min(RenderedMotions.goalColumn(vi), right)));
    }
}
