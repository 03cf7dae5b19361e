package org.vireo.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.window.Window;

/** The windows of one diff. Each of their buffers is a <em>side</em>. With only one side, nothing is shown. */
final class Group implements Subscription {
    private static final int MOST_SIDES = 4;

    private final Editor editor;
    private final List<Pane> panes = new ArrayList<>();
    private LiveComparison live;
    private Folds folds;
    private @Nullable Tinting tinting;

    Group(Editor editor, Window window) {
        this.editor = editor;
        live = new LiveComparison(editor, List.of(window.buffer()));
        folds = new Folds(window.buffer());
        panes.add(new Pane(editor, window));
    }

    List<Pane> panes() {
        return List.copyOf(panes);
    }

    LiveComparison live() {
        return live;
    }

    Folds folds() {
        return folds;
    }

    boolean compares() {
        return live.buffers().size() > 1;
    }

    boolean has(Window window) {
        for (Pane pane : panes) {
            if (pane.window().equals(window) && pane.isIntact()) {
                return true;
            }
        }
        return false;
    }

    int sideOf(Window window) {
        return live.buffers().indexOf(window.buffer());
    }

    Tinting tinting() {
        Comparison comparison = live.current();
        if (tinting == null || !tinting.isOf(comparison)) {
            tinting = new Tinting(comparison);
        }
        return tinting;
    }

    /** If it fails, or is interrupted, the group is as it was. */
    void add(Window window) {
        List<Buffer> sides = Stream.concat(panes.stream().map(Pane::buffer), Stream.of(window.buffer()))
                .distinct()
                .toList();
        if (sides.size() > MOST_SIDES) {
            throw new EditorException("At most " + MOST_SIDES + " buffers can be compared");
        }
        compare(sides);
        panes.add(new Pane(editor, window));
    }

    void remove(List<Pane> leaving) {
        List<Buffer> sides = panes.stream()
                .filter(pane -> !leaving.contains(pane))
                .map(Pane::buffer)
                .distinct()
                .toList();
        if (!sides.isEmpty()) {
            compare(sides);
        }
        panes.removeAll(leaving);
    }

    @Override
    public void close() {
        live.close();
        folds.close();
    }

    private void compare(List<Buffer> sides) {
        if (!sides.equals(live.buffers())) {
            LiveComparison next = new LiveComparison(editor, sides);
            close();
            live = next;
            folds = new Folds(sides.get(0));
        }
    }
}
