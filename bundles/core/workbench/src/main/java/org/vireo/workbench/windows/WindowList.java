package org.vireo.workbench.windows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Area;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Tiling;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** One editor's tab pages and their windows. */
final class WindowList implements Windows {
    private final Editor editor;
    private final Settings settings;
    private final List<TabPage> pages = new ArrayList<>();
    private final Directories directories;
    private TabPage page;
    private @Nullable TabPage previousPage;
    private @Nullable EditorWindow previous;
    private @Nullable EditorWindow unseen;
    private Placement placement = Placement.USUAL;
    private int lastId;
    private int columns = 80;
    private int rows = 24;
    private boolean measured;
    private boolean arrangedWithStatusLines;
    private boolean arrangedWithTabLine;
    /** While there is one, the frames only say how the windows will be tiled afterwards. */
    private @Nullable OverlappingDesk desk;

    WindowList(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
        directories = new Directories(editor);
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
        return List.copyOf(inOrder(page));
    }

    @Override
    public List<Window> all() {
        List<Window> all = new ArrayList<>();
        for (TabPage each : pages) {
            all.addAll(inOrder(each));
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
    public List<Tiling> tilings() {
        return pages.stream().map(each -> each.root.tiling()).toList();
    }

    @Override
    public void openingTabsAfter(int count, Runnable work) {
        placing(Placement.afterTabs(count), work);
    }

    @Override
    public Split placed(Split asked) {
        return placement.howInsteadOf(asked);
    }

    @Override
    public void changeDirectory(Path directory, Reach reach) {
        editor.get(Trust.class).require(Permission.FILES, "Changing directory");
        directories.change(page, directory, reach);
    }

    @Override
    public Optional<Path> directory(Window window, Reach reach) {
        return directories.of(pageOf(window), window, reach);
    }

    @Override
    public void focus(Window window) {
        requireSeen();
        if (!window.equals(current())) {
            editor.get(Events.class).fire("WinLeave", current().buffer().name());
            previous = current();
            current().select(null);
            previousPage = pageOf(window).equals(page) ? previousPage : page;
            page = pageOf(window);
            page.current = (EditorWindow) window;
            entered();
        }
    }

    @Override
    public Window split(Split asked) {
        requireSeen();
        Split how = placed(asked);
        EditorWindow added = current().duplicate(++lastId);
        if (how == Split.TAB) {
            pages.add(Math.min(pages.size(), placement.tabsBefore().orElse(pages.indexOf(page) + 1)), page.next(added));
        } else {
            boolean stack = how == Split.STACKED;
            boolean after = placement.isAfter(settings.flag(stack ? "splitbelow" : "splitright"));
            if (placement.atEdge()) {
                page.root.addAtEdge(added, stack, after);
            } else {
                frame().split(added, stack, after);
            }
            if (desk != null) {
                desk.split(current(), added, stack, after);
            } else if (!fits(page)) {
                page.root.holding(added).remove();
                added.dispose();
                throw new EditorException("Not enough room for another window");
            }
            page.root.equalize();
        }
        directories.copy(current(), added);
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
        if (desk != null) {
            desk.remove(window, owner.root.windows());
        }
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
        measured = true;
        if (newColumns != columns
                || newRows != rows
                || hasStatusLines() != arrangedWithStatusLines
                || hasTabLine() != arrangedWithTabLine) {
            columns = newColumns;
            rows = newRows;
            arrange();
        }
    }

    @Override
    public boolean hasStatusLines() {
        return desk == null && (page.root.windows().size() > 1 || settings.number("laststatus") == 2);
    }

    @Override
    public boolean hasTabLine() {
        return settings.number("showtabline") > (pages.size() > 1 ? 0 : 1);
    }

    @Override
    public Optional<Window> at(int column, int row) {
        return (desk == null ? visible() : desk.stack())
                .stream()
                        .filter(window -> frameOf(window).contains(column, row))
                        .reduce((behind, before) -> before);
    }

    @Override
    public void setSize(Window window, int width, int height) {
        if (desk != null) {
            desk.setSize(window, Math.min(width, columns), Math.min(height, rows));
        } else if (visible().contains(window)) {
            Frame frame = page.root.holding((EditorWindow) window);
            Area area = window.area();
            if (width != area.width()) {
                frame.resize(false, (long) width - area.width());
            }
            if (height != area.height()) {
                frame.resize(true, (long) height - area.height());
            }
            arrange();
        }
    }

    @Override
    public void setSize(Split how, long size) {
        WindowKeys.setSize(this, sizesHeight(how), size);
    }

    @Override
    public Desk overlap(Desk.Look look) {
        OverlappingDesk made = new OverlappingDesk(this, look);
        for (TabPage each : pages) {
            if (desk == null) {
                each.root.arrange(room(), false);
            }
            for (Window window : each.root.windows()) {
                Area area = window.area();
                // The column of a separator becomes the window's own.
                made.place(window, desk == null ? widened(area, 0) : desk.frameOf(window));
            }
        }
        desk = made;
        arrange();
        return made;
    }

    @Override
    public void tile() {
        desk = null;
        for (TabPage each : List.copyOf(pages)) {
            List<EditorWindow> others = new ArrayList<>(each.root.windows());
            others.remove(each.current);
            while (!fits(each) && !others.isEmpty()) {
                EditorWindow spare = others.remove(others.size() - 1);
                each.root.holding(spare).remove();
                each.root.equalize();
                pages.add(pages.indexOf(each) + 1, each.next(spare));
            }
        }
        arrange();
    }

    @Override
    public Optional<Desk> desk() {
        return Optional.ofNullable(desk);
    }

    void placing(Placement wanted, Runnable work) {
        Placement outer = placement;
        placement = outer.and(wanted);
        try {
            work.run();
        } finally {
            placement = outer;
        }
    }

    /** Start-up does not wait for a terminal to tell its size, unless something asks for that. */
    void measure() {
        if (!measured) {
            editor.get(Screen.class).device().ifPresent(device -> resize(device.columns(), device.rows()));
        }
    }

    /** Whether a size is a height, for a command that would have a window go so. */
    boolean sizesHeight(Split asked) {
        return placed(asked) == Split.STACKED;
    }

    /** Makes the tiles of this tab page one stack, or one row. */
    void lineUp(boolean stack) {
        page.root = Frame.of(inOrder(page), stack);
    }

    /** A window's area, with the lines that are drawn around it. */
    Area frameOf(Window window) {
        return desk == null ? widened(window.area(), hasStatusLines() ? 1 : 0) : desk.frameOf(window);
    }

    private Area widened(Area area, int moreRows) {
        return new Area(
                area.left(), area.top(), Math.min(area.width() + 1, columns - area.left()), area.height() + moreRows);
    }

    private List<EditorWindow> inOrder(TabPage of) {
        return desk == null
                ? of.root.windows()
                : of.root.windows().stream()
                        .sorted(Comparator.comparingInt(Window::id))
                        .toList();
    }

    private boolean fits(TabPage of) {
        return of.root.least(true) <= room().height() && of.root.least(false) <= room().width();
    }

    private void requireTiled() {
        requireSeen();
        if (desk != null) {
            throw new EditorException("That is only for tiled windows, and these overlap");
        }
    }

    Optional<Window> previous() {
        return Optional.<Window>ofNullable(previous).filter(visible()::contains);
    }

    /** The number of the tab page that was current before this one; 0 if there is none. */
    int previousTab() {
        return pages.indexOf(previousPage) + 1;
    }

    /** Makes the current window span one side of the screen. */
    void moveToEdge(boolean stack, boolean after) {
        requireTiled();
        if (visible().size() == 1) {
            return;
        }
        int most = stack ? room().height() : room().width();
        if (page.root.leastWithout(frame(), stack) + frame().least(stack) > most) {
            throw new EditorException("Not enough room to move the window");
        }
        frame().remove();
        page.root.addAtEdge(current(), stack, after);
        rearrange((root, current) -> root.equalize());
    }

    /** The windows of a window's tab page. */
    List<Window> beside(Window window) {
        return List.copyOf(inOrder(pageOf(window)));
    }

    /** Moves the current tab page to an index, or as near to it as there is. */
    void moveTab(long index) {
        requireSeen();
        pages.remove(page);
        pages.add((int) Math.max(0, Math.min(index, pages.size())), page);
    }

    /** Gives the current window a tab page of its own. */
    void moveToTab() {
        requireSeen();
        if (visible().size() == 1) {
            throw new EditorException("The window already has a tab page to itself");
        }
        TabPage added = page.next(current());
        page.current = frame().remove();
        page.root.equalize();
        pages.add(pages.indexOf(page) + 1, added);
        page = added;
        arrange();
    }

    /** Changes the frames of this tab page, and shares out the screen again. */
    void rearrange(BiConsumer<Frame, Frame> changeRootAndCurrent) {
        requireTiled();
        changeRootAndCurrent.accept(page.root, frame());
        arrange();
    }

    private Frame frame() {
        return page.root.holding(current());
    }

    private void entered() {
        directories.follow(page);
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
    Area room() {
        int tabLine = hasTabLine() ? 1 : 0;
        return new Area(0, tabLine, columns + 1, Math.max(0, rows - 1 - tabLine));
    }

    private void arrange() {
        arrangedWithStatusLines = hasStatusLines();
        arrangedWithTabLine = hasTabLine();
        if (desk == null) {
            page.root.arrange(room(), arrangedWithStatusLines);
        } else {
            desk.raise(page.current);
            page.root.windows().forEach(desk::fit);
        }
    }
}
