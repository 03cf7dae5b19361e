package org.vireo.workbench.screen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.input.CommandPrompt;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.input.Personality;
import org.vireo.api.text.Span;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.Style;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Area;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Draws each frame from the editor's state, and pages long output. */
final class Composer implements Screen {

    private final Editor editor;
    private final MessageArea messages;
    private final LastRows lastRows;
    private final OverlayStack overlays;
    private final FirstSetters firstSetters;
    private final Deque<Runnable> awaitingFrame = new ArrayDeque<>();
    private UserInterface.@Nullable Device device;

    private Subscription hearingKeys = () -> {};
    private boolean midCommand;
    private @Nullable Span spotlight;
    private Grid frame = new Grid(0, 0);
    private Style bottomStyle = Style.PLAIN;

    Composer(Editor editor) {
        this.editor = editor;
        messages = editor.get(MessageArea.class);
        lastRows = new LastRows(editor, messages);
        overlays = (OverlayStack) editor.get(Overlays.class);
        firstSetters = new FirstSetters(editor);
    }

    @Override
    public void open(UserInterface.Device opened) {
        device = opened;
        // Start-up commands and recovery can be slow, and come before any frame.
        editor.cancellation().progress().showOn(this::alert);
        hearingKeys.close();
        hearingKeys = editor.get(Keyboard.class).onTyped(this::noteTyped);
    }

    private void noteTyped(String keys) {
        editor.get(InputCounter.class).count();
        midCommand = true;
        lastRows.noteTyped(keys);
    }

    @Override
    public void close() {
        UserInterface.Device closing = device;
        device = null;
        editor.cancellation().progress().showOn(null);
        while (!awaitingFrame.isEmpty()) {
            editor.post(awaitingFrame.remove());
        }
        if (closing != null) {
            closing.close();
        }
    }

    @Override
    public Optional<UserInterface.Device> device() {
        return Optional.ofNullable(device);
    }

    @Override
    public void redraw() {
        // What the screen shows is the user's to see, whoever is at work.
        editor.actors().alone(Authority.USER, this::draw);
    }

    private void draw() {
        if (device == null) {
            return;
        }
        UserInterface.Device target = device;
        Cancellation cancellation = editor.cancellation();
        // A mode may take seconds to format a text. The user is told so, but a ^C must not cost the frame.
        cancellation.progress().showOn(this::alert);
        cancellation.atomically(() -> frame = compose(new Grid(target.columns(), target.rows())));
        target.draw(frame);
        cancellation.progress().showOn(this::alert);
        for (int left = awaitingFrame.size(); left > 0 && !awaitingFrame.isEmpty(); left--) {
            Runnable work = awaitingFrame.remove();
            if (editor.scopeOf(work).isOpen()) {
                work.run();
            }
        }
    }

    private Grid compose(Grid grid) {
        Windows windows = editor.get(Windows.class);
        Faces faces = editor.get(Faces.class);
        List<Overlay> shown = overlays.gather();
        List<Caption> legend = OverlayStack.rowAt(Overlay.Place.LEGEND, shown);
        int height = grid.rows() - (legend == null ? 0 : 1);
        windows.resize(grid.columns(), height);
        WindowPainter.beforeFrame(editor, lastRows.isTyping());
        Optional<Desk> desk = windows.desk();
        if (desk.isPresent()) {
            new DeskPainter(grid, faces).paint(desk.get(), windows, this::paintWindow);
        } else {
            for (Window window : windows.visible()) {
                paintWindow(grid, window);
            }
        }
        if (windows.hasTabLine()) {
            StatusLines.paintTabs(new Canvas(grid, faces, "normal"), windows);
        }
        OverlayPainter painter = new OverlayPainter(grid, faces, height - 1);
        for (Overlay overlay : shown) {
            painter.paintBox(overlay);
        }
        Canvas bottom = new Canvas(grid, faces, "bottom");
        lastRows.paint(bottom, windows, legend, OverlayStack.rowAt(Overlay.Place.STATUS, shown));
        List<Caption> inline = OverlayStack.rowAt(Overlay.Place.INLINE, shown);
        if (inline != null) {
            Area area = windows.current().area();
            painter.paintInline(
                    inline,
                    lastRows.isAsking() ? grid.columns() : Math.min(grid.columns(), area.left() + area.width()));
        }
        String shapes = windows.current().settings().string("guicursor");
        if (!shapes.isEmpty()) {
            boolean pending = editor.get(Keyboard.class).mode() == MapMode.MOTION && midCommand;
            grid.shapeCursor(CursorShapes.of(shapes, lastRows.modeLetter(windows.current(), pending)));
        }
        bottomStyle = bottom.base();
        return grid;
    }

    private void paintWindow(Grid grid, Window window) {
        Windows windows = editor.get(Windows.class);
        boolean current = window.equals(windows.current());
        Canvas canvas = new Canvas(grid, editor.get(Faces.class), current ? "normal" : "idle");
        try {
            editor.guard(() -> "drawing", () -> {
                WindowPainter painter =
                        new WindowPainter(editor, canvas, window, lastRows.isTyping(), current ? spotlight : null);
                painter.paint();
                if (current) {
                    painter.placeCursor();
                }
                if (windows.hasStatusLines()) {
                    StatusLines.paint(editor, canvas, window, current);
                }
            });
        } catch (EditorException e) {
            // The command line must still be drawn, so that the user can write and quit.
            canvas.draw(window.area(), Labels.cells(e.getMessage(), "error"), "normal");
        }
    }

    @Override
    @Deprecated
    public void showStatus(@Nullable Supplier<String> words) {
        firstSetters.showStatus(words);
    }

    @Override
    @Deprecated
    public void showList(String title, List<String> items, int chosen) {
        firstSetters.showList(title, items, chosen);
    }

    @Override
    public void afterDrawing(Runnable work) {
        if (device == null) {
            editor.post(work);
        } else {
            awaitingFrame.add(work);
        }
    }

    /** It asks nothing of the editor, whose state another thread may be using. */
    @Override
    public void alert(String line) {
        if (device != null) {
            boolean fits = device.columns() == frame.columns() && device.rows() == frame.rows();
            Grid grid = fits ? frame.copy() : new Grid(device.columns(), device.rows());
            for (int column = 0; column < grid.columns(); column++) {
                String glyph = column < line.length() ? line.substring(column, column + 1) : " ";
                grid.put(column, grid.rows() - 1, glyph, 1, bottomStyle);
            }
            grid.placeCursor(line.length(), grid.rows() - 1);
            device.draw(grid);
        }
    }

    @Override
    public void page() {
        lastRows.endCommand();
        midCommand = false;
        if (device == null || messages.isStale() || messages.isTranscript()) {
            return;
        }
        List<List<Cell>> rows = messages.rows(device.columns());
        messages.markStale();
        Pager.Ending ending = rows.size() > 1 ? page(rows, device.rows()) : Pager.Ending.USED_UP;
        midCommand = ending == Pager.Ending.PUT_BACK;
        if (ending == Pager.Ending.WANTS_EX) {
            editor.service(CommandPrompt.class).ask(editor);
            page();
        }
    }

    private Pager.Ending page(List<List<Cell>> rows, int height) {
        boolean modeless = Personality.isModelessIn(editor);
        try {
            return new Pager(editor.get(Keyboard.class), modeless, rows, Math.max(1, height - 1), lastRows::showPage)
                    .run();
        } finally {
            lastRows.showPage(List.of());
            messages.clear();
        }
    }

    @Override
    public boolean isBetweenCommands() {
        return !midCommand && !lastRows.isAsking();
    }

    @Override
    public void setTranscript(boolean on) {
        messages.setTranscript(on);
    }

    @Override
    public void showPrompt(String line, int cursor) {
        lastRows.showPrompt(line, cursor);
    }

    @Override
    public void hidePrompt() {
        lastRows.hidePrompt();
    }

    @Override
    public void showMode(String name, boolean isTyping) {
        lastRows.showMode(name, isTyping);
    }

    @Override
    @Deprecated
    public void showLegend(List<Caption> captions) {
        firstSetters.showLegend(captions);
    }

    @Override
    @Deprecated
    public List<Caption> legend() {
        return firstSetters.legend();
    }

    @Override
    @Deprecated
    public void showGhost(String text) {
        firstSetters.showGhost(text);
    }

    @Override
    public void spotlight(@Nullable Span span) {
        spotlight = span;
        editor.get(Decorations.class).lookInto(span);
    }
}
