package org.vireo.screen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.display.Cell;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Grid;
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

    private static final int LONGEST_COMMAND = 10;

    private final Editor editor;
    private final MessageArea messages;
    private final Remarks remarks;
    private final Deque<Runnable> awaitingFrame = new ArrayDeque<>();
    private UserInterface.@Nullable Device device;
    private @Nullable String prompt;
    private int promptCursor;
    private boolean promptWasDrawn;
    /** The rows that the pager has over the windows. */
    private List<List<Cell>> paged = List.of();

    private List<Caption> legend = List.of();
    private String ghost = "";
    private @Nullable Supplier<String> status;
    private @Nullable Choices choices;
    private String mode = "";
    private String commandSoFar = "";
    private boolean midCommand;
    private boolean typing;
    private @Nullable Span spotlight;
    private Grid frame = new Grid(0, 0);
    private Style bottomStyle = Style.PLAIN;

    private record Choices(String title, List<String> items, int chosen) {}

    Composer(Editor editor) {
        this.editor = editor;
        messages = (MessageArea) editor.get(Messages.class);
        remarks = new Remarks(editor);
    }

    @Override
    public void open(UserInterface.Device opened) {
        device = opened;
        editor.get(Keyboard.class).onTyped(this::noteTyped);
    }

    private void noteTyped(String keys) {
        editor.get(InputCounter.class).count();
        midCommand = true;
        commandSoFar = typing || prompt != null || commandSoFar.length() > LONGEST_COMMAND ? "" : commandSoFar + keys;
        if (status != null && messages.isStale()) {
            messages.clear();
        }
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
        if (device == null) {
            return;
        }
        UserInterface.Device target = device;
        Cancellation cancellation = editor.cancellation();
        // A mode may take seconds to format a text. The user is told so, but a ^C must not cost the frame.
        cancellation.progress().showOn(this::showProgress);
        cancellation.atomically(() -> frame = compose(new Grid(target.columns(), target.rows())));
        target.draw(frame);
        cancellation.progress().showOn(this::showProgress);
        for (int left = awaitingFrame.size(); left > 0 && !awaitingFrame.isEmpty(); left--) {
            awaitingFrame.remove().run();
        }
    }

    private Grid compose(Grid grid) {
        Windows windows = editor.get(Windows.class);
        Faces faces = editor.get(Faces.class);
        windows.resize(grid.columns(), grid.rows() - (legend.isEmpty() ? 0 : 1));
        WindowPainter.beforeFrame(editor, typing);
        Optional<Desk> desk = windows.desk();
        if (desk.isPresent()) {
            new Boxes(grid, faces).paintDesk(desk.get(), windows, this::paintWindow);
        } else {
            for (Window window : windows.visible()) {
                paintWindow(grid, window);
            }
        }
        if (windows.tabs().size() > 1) {
            StatusLines.paintTabs(new Canvas(grid, faces, "normal"), windows);
        }
        if (choices != null) {
            new Boxes(grid, faces).paintList(choices.title(), choices.items(), choices.chosen(), grid.rows() - 2);
        }
        Canvas bottom = new Canvas(grid, faces, "bottom");
        if (!legend.isEmpty()) {
            List<Cell> cells = legend.stream()
                    .flatMap(caption -> Label.cells(caption.text(), caption.face()).stream())
                    .toList();
            bottom.draw(new Area(0, grid.rows() - 2, grid.columns(), 1), cells, "normal");
        }
        if (status == null || !paintStatus(bottom, status)) {
            paintBottom(bottom, windows);
        }
        if (!ghost.isEmpty()) {
            Area area = windows.current().area();
            new Boxes(grid, faces)
                    .paintGhost(
                            ghost,
                            prompt != null ? grid.columns() : Math.min(grid.columns(), area.left() + area.width()));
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
                WindowPainter painter = new WindowPainter(editor, canvas, window, typing, current ? spotlight : null);
                painter.paint();
                if (current) {
                    painter.placeCursor();
                }
                if (windows.hasStatusLines()) {
                    StatusLines.paint(canvas, window, current);
                }
            });
        } catch (EditorException e) {
            // The command line must still be drawn, so that the user can write and quit.
            canvas.draw(window.area(), Label.cells(e.getMessage(), "error"), "normal");
        }
    }

    /** Draws the status line, with a message at its right if that fits. Returns whether that was all there is to show. */
    private boolean paintStatus(Canvas canvas, Supplier<String> words) {
        Grid grid = canvas.grid();
        List<Cell> cells = new ArrayList<>();
        try {
            editor.guard(() -> "status line", () -> cells.addAll(Label.cells(words.get(), "status")));
        } catch (EditorException e) {
            cells.addAll(Label.cells(e.getMessage(), "error"));
        }
        canvas.draw(new Area(0, grid.rows() - 1, grid.columns(), 1), cells, "status");
        List<List<Cell>> rows = messages.rows(grid.columns());
        int width = rows.isEmpty() ? 0 : Label.width(rows.get(0)) + 1;
        if (prompt != null || !paged.isEmpty() || rows.size() > 1) {
            return false;
        }
        promptWasDrawn = false;
        if (width > 0 && Label.width(cells) + width >= grid.columns()) {
            return false;
        }
        if (width > 0) {
            List<Cell> message = new ArrayList<>(Label.cells(" ", "normal"));
            message.addAll(rows.get(0));
            canvas.draw(new Area(grid.columns() - width, grid.rows() - 1, width, 1), message, "normal");
        }
        return true;
    }

    @Override
    public void showStatus(@Nullable Supplier<String> words) {
        status = words;
    }

    @Override
    public void showList(String title, List<String> items, int chosen) {
        choices = items.isEmpty() ? null : new Choices(title, List.copyOf(items), chosen);
    }

    @Override
    public void afterDrawing(Runnable work) {
        if (device == null) {
            editor.post(work);
        } else {
            awaitingFrame.add(work);
        }
    }

    /** In the midst of a command nothing can be laid out, so this goes over the last frame. */
    /** Draws over the last frame. It asks nothing of the editor, whose state a layout's thread may be using. */
    private void showProgress(String line) {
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
        commandSoFar = "";
        midCommand = false;
        if (device == null || messages.isStale() || messages.isTranscript()) {
            return;
        }
        List<List<Cell>> rows = messages.rows(device.columns());
        messages.markStale();
        if (rows.size() > 1) {
            try {
                midCommand = new Pager(
                                editor.get(Keyboard.class),
                                rows,
                                Math.max(1, device.rows() - 1),
                                shown -> paged = shown)
                        .run();
            } finally {
                paged = List.of();
                messages.clear();
            }
        }
    }

    @Override
    public boolean isBetweenCommands() {
        return !midCommand && prompt == null && paged.isEmpty();
    }

    @Override
    public void setTranscript(boolean on) {
        messages.setTranscript(on);
    }

    @Override
    public void showPrompt(String line, int cursor) {
        if (messages.isStale()) {
            messages.clear();
        }
        prompt = line;
        promptCursor = cursor;
    }

    @Override
    public void hidePrompt() {
        if (messages.isTranscript() && prompt != null) {
            messages.print(prompt);
        } else if (promptWasDrawn) {
            // What stood above the prompt has been read. A macro's prompts are never drawn, and keep its output.
            messages.clear();
        }
        promptWasDrawn = false;
        prompt = null;
    }

    @Override
    public void showMode(String name, boolean isTyping) {
        typing = isTyping;
        if (!name.equals(mode) && !name.isEmpty() && messages.isStale()) {
            messages.clear();
        }
        mode = name;
    }

    @Override
    public void showLegend(List<Caption> captions) {
        legend = List.copyOf(captions);
    }

    @Override
    public List<Caption> legend() {
        return legend;
    }

    @Override
    public void showGhost(String text) {
        ghost = text;
    }

    @Override
    public void spotlight(@Nullable Span span) {
        spotlight = span;
        editor.get(Decorations.class).lookInto(span);
    }

    private void paintBottom(Canvas canvas, Windows windows) {
        Grid grid = canvas.grid();
        List<List<Cell>> rows = new ArrayList<>(paged.isEmpty() ? messages.rows(grid.columns()) : paged);
        Settings settings = windows.current().settings();
        int cursorRow = rows.size() - 1;
        int cursorColumn = paged.isEmpty() ? -1 : Label.width(rows.get(cursorRow));
        promptWasDrawn = prompt != null;
        if (prompt != null) {
            List<List<Cell>> toCursor =
                    Label.wrap(Label.cells(prompt.substring(0, promptCursor) + " ", "normal"), grid.columns());
            cursorRow = rows.size() + toCursor.size() - 1;
            cursorColumn = Label.width(toCursor.get(toCursor.size() - 1)) - 1;
            rows.addAll(Label.wrap(Label.cells(prompt + " ", "normal"), grid.columns()));
        } else if (rows.isEmpty()) {
            rows.add(Label.cells(mode.isEmpty() || !settings.flag("showmode") ? "" : "-- " + mode + " --", "showmode"));
        }
        int end = grid.rows() - (status != null && prompt != null && !legend.isEmpty() ? 1 : 0);
        int top = end - rows.size();
        for (int row = Math.max(0, top); row < end; row++) {
            canvas.draw(new Area(0, row, grid.columns(), 1), rows.get(row - top), "normal");
        }
        if (cursorColumn >= 0) {
            grid.placeCursor(cursorColumn, top + cursorRow);
            return;
        }
        if (status != null) {
            return;
        }
        String ruler = settings.flag("ruler") && !windows.hasStatusLines() ? StatusLines.ruler(windows.current()) : "";
        String command = settings.flag("showcmd") && !typing && !commandSoFar.isEmpty() ? commandSoFar + "    " : "";
        int room = grid.columns() - Label.width(rows.get(rows.size() - 1)) - command.length() - ruler.length() - 2;
        List<Cell> corner = new ArrayList<>(remarks.cells(command.isEmpty() ? commandSoFar : "", mode, room));
        corner.addAll(Label.cells(command + ruler + " ", "ruler"));
        int left = grid.columns() - Label.width(corner);
        if (Label.width(rows.get(rows.size() - 1)) < left) {
            canvas.draw(new Area(left, grid.rows() - 1, Label.width(corner), 1), corner, "normal");
        }
    }
}
