package org.vireo.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.event.Events;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.window.Area;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** One editor's tab pages and their windows. */
final class WindowList implements Windows {
    private final Editor editor;
    private final Settings settings;
    private final List<TabPage> pages = new ArrayList<>();
    private TabPage page;
    private @Nullable EditorWindow previous;
    private @Nullable EditorWindow unseen;
    private int lastId;
    private int columns = 80;
    private int rows = 24;
    private boolean arrangedWithStatusLines;

    private static final class TabPage {
        final Frame root;
        EditorWindow current;

        TabPage(EditorWindow window) {
            root = new Frame(window);
            current = window;
        }
    }

    WindowList(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
        page = new TabPage(
                new EditorWindow(editor, ++lastId, editor.get(Buffers.class).create(), settings));
        pages.add(page);
        arrange();
    }

    @Override
    public EditorWindow current() {
        return unseen == null ? page.current : unseen;
    }

    @Override
    public void within(Buffer buffer, Runnable work) {
        if (buffer.equals(current().buffer())) {
            work.run();
            return;
        }
        EditorWindow outer = unseen;
        EditorWindow inner =
                new EditorWindow(editor, EditorWindow.UNSEEN, buffer, current().settings());
        inner.setArea(current().area());
        unseen = inner;
        try {
            work.run();
        } finally {
            unseen = outer;
            inner.dispose();
        }
    }

    private void requireSeen() {
        if (unseen != null) {
            throw new EditorException("Windows cannot be changed while working in a buffer that is not shown");
        }
    }

    @Override
    public List<Window> visible() {
        return List.copyOf(page.root.windows());
    }

    @Override
    public List<Window> all() {
        List<Window> all = new ArrayList<>();
        for (TabPage each : pages) {
            all.addAll(each.root.windows());
        }
        return all;
    }

    @Override
    public List<Window> tabs() {
        List<Window> tabs = new ArrayList<>();
        for (TabPage each : pages) {
            tabs.add(each.current);
        }
        return tabs;
    }

    @Override
    public void focus(Window window) {
        requireSeen();
        if (!window.equals(current())) {
            editor.get(Events.class).fire("WinLeave", current().buffer().name());
            previous = current();
            current().select(null);
            page = pageOf(window);
            page.current = (EditorWindow) window;
            entered();
        }
    }

    @Override
    public Window split(Split how) {
        requireSeen();
        EditorWindow added = current().duplicate(++lastId);
        if (how == Split.TAB) {
            pages.add(pages.indexOf(page) + 1, new TabPage(added));
        } else {
            boolean stack = how == Split.STACKED;
            frame().split(added, stack, settings.flag(stack ? "splitbelow" : "splitright"));
            if (page.root.least(true) > room().height() || page.root.least(false) > room().width()) {
                page.root.holding(added).remove();
                added.dispose();
                throw new EditorException("Not enough room for another window");
            }
            page.root.equalize();
        }
        focus(added);
        return added;
    }

    @Override
    public void close(Window window) {
        requireSeen();
        if (all().size() == 1) {
            throw new EditorException("Cannot close the last window");
        }
        EditorWindow closing = (EditorWindow) window;
        TabPage owner = pageOf(window);
        if (owner.root.windows().size() == 1) {
            int index = pages.indexOf(owner);
            pages.remove(index);
            page = owner.equals(page) ? pages.get(Math.min(index, pages.size() - 1)) : page;
        } else {
            EditorWindow heir = owner.root.holding(closing).remove();
            owner.current = owner.current.equals(closing) ? heir : owner.current;
            owner.root.equalize();
        }
        closing.dispose();
        closing.noteLeaving(closing.buffer());
        entered();
    }

    @Override
    public void resize(int newColumns, int newRows) {
        if (newColumns != columns || newRows != rows || hasStatusLines() != arrangedWithStatusLines) {
            columns = newColumns;
            rows = newRows;
            arrange();
        }
    }

    @Override
    public boolean hasStatusLines() {
        return page.root.windows().size() > 1 || settings.number("laststatus") == 2;
    }

    Optional<Window> previous() {
        return Optional.<Window>ofNullable(previous).filter(visible()::contains);
    }

    /** Makes the current window span one side of the screen. */
    void moveToEdge(boolean stack, boolean after) {
        requireSeen();
        if (visible().size() == 1) {
            return;
        }
        int most = stack ? room().height() : room().width();
        if (page.root.least(stack) + frame().least(stack) > most) {
            throw new EditorException("Not enough room to move the window");
        }
        frame().remove();
        page.root.addAtEdge(current(), stack, after);
        rearrange((root, current) -> root.equalize());
    }

    /** Gives the current window a tab page of its own. */
    void moveToTab() {
        requireSeen();
        if (visible().size() == 1) {
            throw new EditorException("The window already has a tab page to itself");
        }
        TabPage added = new TabPage(current());
        page.current = frame().remove();
        page.root.equalize();
        pages.add(pages.indexOf(page) + 1, added);
        page = added;
        arrange();
    }

    /** Changes the frames of this tab page, and shares out the screen again. */
    void rearrange(BiConsumer<Frame, Frame> changeRootAndCurrent) {
        changeRootAndCurrent.accept(page.root, frame());
        arrange();
    }

    private Frame frame() {
        return page.root.holding(current());
    }

    private void entered() {
        arrange();
        current().buffer().lastCursor().moveTo(current().cursor());
        editor.get(Events.class).fire("WinEnter", current().buffer().name());
    }

    private TabPage pageOf(Window window) {
        return pages.stream()
                .filter(each -> each.root.windows().contains(window))
                .findFirst()
                .orElseThrow();
    }

    /** One column wider than the screen, since the rightmost windows need no separator. */
    private Area room() {
        int tabLine = pages.size() > 1 ? 1 : 0;
        return new Area(0, tabLine, columns + 1, Math.max(0, rows - 1 - tabLine));
    }

    private void arrange() {
        arrangedWithStatusLines = hasStatusLines();
        page.root.arrange(room(), arrangedWithStatusLines);
    }
}
