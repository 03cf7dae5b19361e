package org.vireo.workbench.windows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.EditorException;
import org.vireo.api.window.Area;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Window;

/** Where each window is while they overlap, and which is in front. */
final class OverlappingDesk implements Desk {
    /** How far each window of a stack is from the one before. */
    private static final int STEP_RIGHT = 2;

    private final WindowList windows;
    private final Look look;
    private final int border;
    /** From the back to the front. */
    private final Map<Window, Placing> placings = new LinkedHashMap<>();

    /** A frame, and the room that there was when it was chosen. Scaling from that each time loses nothing. */
    private record Placing(Area frame, Area room) {}

    OverlappingDesk(WindowList windows, Look look) {
        this.windows = windows;
        this.look = look;
        border = look.borders() ? 1 : 0;
    }

    @Override
    public Look look() {
        return look;
    }

    @Override
    public Area room() {
        Area tiled = windows.room();
        return new Area(0, tiled.top(), Math.max(1, tiled.width() - 1), Math.max(1, tiled.height()));
    }

    @Override
    public List<Window> stack() {
        List<Window> visible = windows.visible();
        return placings.keySet().stream().filter(visible::contains).toList();
    }

    @Override
    public Area frameOf(Window window) {
        Placing placing = placings.get(window);
        Area now = room();
        if (placing == null) {
            return now;
        }
        Area frame = placing.frame();
        Area then = placing.room();
        int left = scale(frame.left(), then.width(), now.width());
        int top = scale(frame.top() - then.top(), then.height(), now.height());
        return fitted(new Area(
                left,
                now.top() + top,
                scale(frame.left() + frame.width(), then.width(), now.width()) - left,
                scale(frame.top() - then.top() + frame.height(), then.height(), now.height()) - top));
    }

    @Override
    public void place(Window window, Area frame) {
        placings.put(window, new Placing(fitted(frame), room()));
        fit(window);
    }

    @Override
    public void arrange(Arrangement how) {
        List<Window> all = windows.visible();
        Area room = room();
        int count = all.size();
        int most =
                switch (how) {
                    case HORIZONTAL -> room.height() / smallest();
                    case VERTICAL -> room.width() / smallest();
                    case STACKED -> Integer.MAX_VALUE;
                };
        if (count > most) {
            throw new EditorException("Not enough room to arrange " + count + " windows that way");
        }
        for (int index = 0; index < count; index++) {
            place(all.get(index), share(how, room, index, count));
            raise(all.get(index));
        }
        raise(windows.current());
        if (how != Arrangement.STACKED) {
            windows.lineUp(how == Arrangement.HORIZONTAL);
        }
    }

    void raise(Window window) {
        Placing placing = placings.remove(window);
        placings.put(window, placing == null ? new Placing(room(), room()) : placing);
    }

    /** Gives a window its area, after the room may have changed. */
    void fit(Window window) {
        Area frame = frameOf(window);
        ((EditorWindow) window)
                .setArea(new Area(
                        frame.left() + border,
                        frame.top() + border,
                        Math.max(0, frame.width() - 2 * border),
                        Math.max(0, frame.height() - 2 * border)));
    }

    void setSize(Window window, int width, int height) {
        Area frame = frameOf(window);
        place(window, new Area(frame.left(), frame.top(), width + 2 * border, height + 2 * border));
    }

    /** Shares a window's frame with a new one. */
    void split(Window old, Window added, boolean stack, boolean after) {
        Arrangement how = stack ? Arrangement.HORIZONTAL : Arrangement.VERTICAL;
        Area frame = frameOf(old);
        place(old, share(how, frame, after ? 0 : 1, 2));
        place(added, share(how, frame, after ? 1 : 0, 2));
    }

    /** Forgets a window. A neighbour that shared a whole side with it gets its room. */
    void remove(Window closed, List<? extends Window> neighbours) {
        Area gone = frameOf(closed);
        placings.remove(closed);
        for (Window other : neighbours) {
            Area own = frameOf(other);
            int left = Math.min(own.left(), gone.left());
            int top = Math.min(own.top(), gone.top());
            int width = Math.max(own.left() + own.width(), gone.left() + gone.width()) - left;
            int height = Math.max(own.top() + own.height(), gone.top() + gone.height()) - top;
            boolean above = width == own.width() && width == gone.width() && height == own.height() + gone.height();
            boolean beside = height == own.height() && height == gone.height() && width == own.width() + gone.width();
            if (above || beside) {
                place(other, new Area(left, top, width, height));
                return;
            }
        }
    }

    private static Area share(Arrangement how, Area whole, int index, int count) {
        int extent = how == Arrangement.HORIZONTAL ? whole.height() : whole.width();
        int start = extent * index / count;
        int size = extent * (index + 1) / count - start;
        int steps = Math.min(count, whole.height() / 2 + 1);
        return switch (how) {
            case HORIZONTAL -> new Area(whole.left(), whole.top() + start, whole.width(), size);
            case VERTICAL -> new Area(whole.left() + start, whole.top(), size, whole.height());
            case STACKED ->
                new Area(
                        whole.left() + STEP_RIGHT * (index % steps),
                        whole.top() + index % steps,
                        whole.width() - STEP_RIGHT * (steps - 1),
                        whole.height() - (steps - 1));
        };
    }

    private Area fitted(Area frame) {
        Area room = room();
        int width = Math.min(room.width(), Math.max(smallest(), frame.width()));
        int height = Math.min(room.height(), Math.max(smallest(), frame.height()));
        return new Area(
                Math.max(0, Math.min(frame.left(), room.width() - width)),
                Math.max(room.top(), Math.min(frame.top(), room.top() + room.height() - height)),
                width,
                height);
    }

    private int smallest() {
        return 1 + 2 * border;
    }

    private static int scale(int position, int from, int to) {
        return (position * to + from / 2) / from;
    }
}
