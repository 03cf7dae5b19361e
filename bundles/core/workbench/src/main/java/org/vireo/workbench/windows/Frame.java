package org.vireo.workbench.windows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.window.Area;
import org.vireo.api.window.Tiling;

/** A rectangle of a tab page: one window, or a row or stack of frames. Sizes include status lines and separators. */
final class Frame {
    /** One row or column of text, and its status line or separator. */
    private static final int SMALLEST = 2;

    private final List<Frame> children = new ArrayList<>();
    private @Nullable Frame parent;
    private @Nullable EditorWindow window;
    private boolean stacked;
    /** Its claim on its parent's room. It outlasts a screen too small to honour it. */
    private int share = 1;
    /** Its extent along its parent's axis. */
    private int size;

    Frame(EditorWindow window) {
        this.window = window;
    }

    /** Makes one stack, or one row, of some windows. */
    static Frame of(List<EditorWindow> windows, boolean stack) {
        Frame root = new Frame(windows.get(0));
        windows.stream().skip(1).forEach(window -> root.addAtEdge(window, stack, true));
        root.equalize();
        return root;
    }

    List<EditorWindow> windows() {
        if (window != null) {
            return List.of(window);
        }
        List<EditorWindow> all = new ArrayList<>();
        for (Frame child : children) {
            all.addAll(child.windows());
        }
        return all;
    }

    Tiling tiling() {
        return new Tiling(
                windows().get(0), stacked, children.stream().map(Frame::tiling).toList());
    }

    Frame holding(EditorWindow wanted) {
        for (Frame child : children) {
            if (child.windows().contains(wanted)) {
                return child.holding(wanted);
            }
        }
        return this;
    }

    /** Puts a new window beside this frame's. */
    void split(EditorWindow added, boolean stack, boolean after) {
        if (parent == null || parent.stacked != stack) {
            Frame inner = new Frame(requireNonNull(window));
            window = null;
            stacked = stack;
            adopt(0, inner);
            adopt(after ? 1 : 0, new Frame(added));
        } else {
            parent.adopt(parent.children.indexOf(this) + (after ? 1 : 0), new Frame(added));
        }
    }

    /** Puts a window along one whole side of this frame. */
    void addAtEdge(EditorWindow added, boolean stack, boolean after) {
        if (window != null || stacked != stack) {
            Frame inner = new Frame(added);
            inner.window = window;
            inner.stacked = stacked;
            children.forEach(child -> inner.adopt(inner.children.size(), child));
            children.clear();
            window = null;
            stacked = stack;
            adopt(0, inner);
        }
        adopt(after ? children.size() : 0, new Frame(added));
    }

    /** Takes this frame out, and returns a window that gets its room. */
    EditorWindow remove() {
        Frame from = requireNonNull(parent);
        int index = from.children.indexOf(this);
        from.children.remove(index);
        EditorWindow heir = from.children
                .get(Math.min(index, from.children.size() - 1))
                .windows()
                .get(0);
        if (from.children.size() == 1) {
            Frame only = from.children.remove(0);
            from.window = only.window;
            from.stacked = only.stacked;
            only.children.forEach(child -> from.adopt(from.children.size(), child));
        }
        return heir;
    }

    /** Moves this frame and those beside it round by one place, or swaps it with the next. */
    void reorder(int rotation) {
        if (parent != null && rotation != 0) {
            Collections.rotate(parent.children, rotation);
        } else if (parent != null) {
            int index = parent.children.indexOf(this);
            Collections.swap(parent.children, index, index + 1 < parent.children.size() ? index + 1 : index - 1);
        }
    }

    /** The least height or width that this frame can have. */
    int least(boolean height) {
        return leastWithout(null, height);
    }

    int leastWithout(@Nullable Frame absent, boolean height) {
        int least = window == null || equals(absent) ? 0 : SMALLEST;
        for (Frame child : children) {
            int needed = child.leastWithout(absent, height);
            least = stacked == height ? least + needed : Math.max(least, needed);
        }
        return least;
    }

    void equalize() {
        for (Frame child : children) {
            child.share = child.least(stacked);
            child.equalize();
        }
    }

    /** Grows or shrinks, as far as the frames beside it can give or take. */
    void resize(boolean height, long growth) {
        if (parent == null) {
            return;
        }
        if (parent.stacked != height) {
            parent.resize(height, growth);
            return;
        }
        List<Frame> others = new ArrayList<>(parent.children);
        Collections.rotate(others, -others.indexOf(this));
        long wanted = Math.max(growth, least(height) - size);
        for (Frame other : others.subList(1, others.size())) {
            int moved = (int) Math.min(wanted, Math.max(0, other.size - other.least(height)));
            other.size -= moved;
            size += moved;
            wanted -= moved;
        }
        others.forEach(frame -> frame.share = Math.max(1, frame.size));
    }

    /** Shares out an area, whose last column is for a separator and last row, if wanted, for a status line. */
    void arrange(Area area, boolean statusLines) {
        if (window != null) {
            window.setArea(new Area(
                    area.left(),
                    area.top(),
                    Math.max(0, area.width() - 1),
                    Math.max(0, area.height() - (statusLines ? 1 : 0))));
        }
        long shares = 0;
        for (Frame child : children) {
            shares += child.share;
        }
        int room = stacked ? area.height() : area.width();
        int needed = least(stacked);
        int at = 0;
        for (Frame child : children) {

            needed -= child.least(stacked);
            int fair = (int) (((long) room * child.share + shares - 1) / shares);
            child.size = Math.min(room, Math.max(child.least(stacked), Math.min(fair, room - needed)));
            child.arrange(
                    stacked
                            ? new Area(area.left(), area.top() + at, area.width(), child.size)
                            : new Area(area.left() + at, area.top(), child.size, area.height()),
                    statusLines);
            at += child.size;
            room -= child.size;
            shares -= child.share;
        }
    }

    private void adopt(int index, Frame child) {
        child.parent = this;
        children.add(index, child);
    }
}
