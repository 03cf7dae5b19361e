package org.vireo.keys.lv;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keys;
import org.vireo.api.script.Commands;
import org.vireo.api.window.Area;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The commands for windows. */
record Panes(Editor editor, Dialog dialog, BufferCommands documents) {
    /** A new window leaves the top row and the left edge of the one before on view, unless that makes it this small. */
    private static final int LEAST_NEW_SIZE = 6;

    Menu menu() {
        return new Menu(
                "Window",
                Menu.does("Buffer", documents::pickBuffer),
                Menu.does("Create", this::create),
                Menu.does("Destroy", this::destroy),
                Menu.does("Horizontal", () -> desk().arrange(Desk.Arrangement.HORIZONTAL)),
                Menu.does("Move", this::move),
                Menu.does("Next", this::next),
                Menu.does("Stacked", () -> desk().arrange(Desk.Arrangement.STACKED)),
                Menu.does("Vertical", () -> desk().arrange(Desk.Arrangement.VERTICAL)));
    }

    void create() {
        Window old = windows().current();
        Area frame = desk().frameOf(old);
        Window added = windows().split(Windows.Split.STACKED);
        desk().place(old, frame);
        desk().place(
                        added,
                        Math.min(frame.width(), frame.height()) > LEAST_NEW_SIZE
                                ? new Area(frame.left() + 2, frame.top() + 1, frame.width() - 2, frame.height() - 1)
                                : desk().room());
        added.show(editor.get(Buffers.class).create());
    }

    /** The window behind becomes current. The buffer stays, unless it is a new window's that was never used. */
    void destroy() {
        Window closing = windows().current();
        List<Window> stack = desk().stack();
        if (stack.size() > 1) {
            windows().focus(stack.get(stack.size() - 2));
        }
        windows().close(closing);
        BufferCommands.dropIfUnused(editor, closing.buffer());
    }

    /** Half of a window that is already a part of the screen would be too small to read. */
    void showHelp(String topic) {
        Window old = windows().current();
        Area frame = desk().frameOf(old);
        Commands.HELP.with(topic).run(editor);
        desk().place(old, frame);
        desk().place(windows().current(), desk().room());
    }

    void next() {
        List<Window> all = windows().all();
        windows().focus(all.get((all.indexOf(windows().current()) + 1) % all.size()));
    }

    /** Goes on until the user leaves the menu. */
    private void move() {
        Menu sizes = new Menu(
                "Move with the arrows",
                Menu.does("Narrower", () -> change(0, 0, -1, 0)),
                Menu.does("Shorter", () -> change(0, 0, 0, -1)),
                Menu.does("Taller", () -> change(0, 0, 0, 1)),
                Menu.does("Wider", () -> change(0, 0, 1, 0)));
        while (true) {
            dialog.choose(() -> sizes, this::nudge).run();
        }
    }

    private boolean nudge(int key) {
        int right = key == Keys.RIGHT ? 1 : key == Keys.LEFT ? -1 : 0;
        int down = key == Keys.DOWN ? 1 : key == Keys.UP ? -1 : 0;
        change(right, down, 0, 0);
        return right != down;
    }

    private void change(int right, int down, int wider, int taller) {
        Window window = windows().current();
        Area frame = desk().frameOf(window);
        desk().place(
                        window,
                        new Area(
                                frame.left() + right,
                                frame.top() + down,
                                frame.width() + wider,
                                frame.height() + taller));
    }

    private Desk desk() {
        return windows().desk().orElseThrow(() -> new EditorException("The windows are tiled"));
    }

    private Windows windows() {
        return editor.get(Windows.class);
    }
}
