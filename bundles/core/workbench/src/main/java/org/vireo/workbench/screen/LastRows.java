package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Area;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** What lies under the windows: the legend, the status line, messages, the prompt, the mode and the ruler. */
final class LastRows {
    private static final int LONGEST_COMMAND = 10;

    private final Editor editor;
    private final MessageArea messages;
    private final ShowOption remarks;
    private @Nullable String prompt;
    private int promptCursor;
    private boolean promptWasDrawn;

    /** The rows that the pager has over the windows. */
    private List<List<Cell>> paged = List.of();

    /** Whether the last frame had a status line on the last row. */
    private boolean hasStatus;

    private String mode = "";
    private String commandSoFar = "";
    private boolean typing;

    LastRows(Editor editor, MessageArea messages) {
        this.editor = editor;
        this.messages = messages;
        remarks = new ShowOption(editor);
    }

    void noteTyped(String keys) {
        commandSoFar = typing || prompt != null || commandSoFar.length() > LONGEST_COMMAND ? "" : commandSoFar + keys;
        if (hasStatus) {
            messages.clearIfStale();
        }
    }

    void endCommand() {
        commandSoFar = "";
    }

    boolean isTyping() {
        return typing;
    }

    /** The mode, by its letter in {@code guicursor}. */
    String modeLetter(Window window, boolean operatorPending) {
        if (isAsking()) {
            return prompt != null && promptCursor < prompt.length() ? "ci" : "c";
        }
        if (typing) {
            return mode.endsWith("REPLACE") ? "r" : "i";
        }
        return window.selection().isPresent() ? "v" : operatorPending ? "o" : "n";
    }

    /** Whether a prompt or the pager has the cursor. */
    boolean isAsking() {
        return prompt != null || !paged.isEmpty();
    }

    void showPage(List<List<Cell>> rows) {
        paged = rows;
    }

    void showPrompt(String line, int cursor) {
        messages.clearIfStale();
        prompt = line;
        promptCursor = cursor;
    }

    void hidePrompt() {
        if (messages.isTranscript() && prompt != null) {
            editor.get(Messages.class).print(prompt);
        } else if (promptWasDrawn) {
            // What stood above the prompt has been read. A macro's prompts are never drawn, and keep its output.
            messages.clear();
        }
        promptWasDrawn = false;
        prompt = null;
    }

    void showMode(String name, boolean isTyping) {
        typing = isTyping;
        if (!name.equals(mode) && !name.isEmpty()) {
            messages.clearIfStale();
        }
        mode = name;
    }

    void paint(
            Canvas canvas,
            Windows windows,
            @Nullable List<Screen.Caption> legend,
            @Nullable List<Screen.Caption> status) {
        Grid grid = canvas.grid();
        hasStatus = status != null;
        if (legend != null) {
            canvas.draw(
                    new Area(0, grid.rows() - 2, grid.columns(), 1),
                    OverlayPainter.cells(legend, grid.columns()),
                    "normal");
        }
        if (status == null || !paintStatus(canvas, OverlayPainter.cells(status, grid.columns()))) {
            paintBottom(canvas, windows, legend != null);
        }
    }

    /**
     * Draws the status line, with a message at its right if that fits. Returns whether that was all there is to show.
     */
    private boolean paintStatus(Canvas canvas, List<Cell> cells) {
        Grid grid = canvas.grid();
        canvas.draw(new Area(0, grid.rows() - 1, grid.columns(), 1), cells, "status");
        List<List<Cell>> rows = messages.rows(grid.columns());
        int width = rows.isEmpty() ? 0 : Labels.width(rows.get(0)) + 1;
        if (isAsking() || rows.size() > 1) {
            return false;
        }
        promptWasDrawn = false;
        if (width > 0 && Labels.width(cells) + width >= grid.columns()) {
            return false;
        }
        if (width > 0) {
            List<Cell> message = new ArrayList<>(Labels.cells(" ", "normal"));
            message.addAll(rows.get(0));
            canvas.draw(new Area(grid.columns() - width, grid.rows() - 1, width, 1), message, "normal");
        }
        return true;
    }

    private void paintBottom(Canvas canvas, Windows windows, boolean hasLegend) {
        Grid grid = canvas.grid();
        List<List<Cell>> rows = new ArrayList<>(paged.isEmpty() ? messages.rows(grid.columns()) : paged);
        Settings settings = windows.current().settings();
        int cursorRow = rows.size() - 1;
        int cursorColumn = paged.isEmpty() ? -1 : Labels.width(rows.get(cursorRow));
        promptWasDrawn = prompt != null;
        if (prompt != null) {
            List<List<Cell>> toCursor =
                    Labels.wrap(Labels.cells(prompt.substring(0, promptCursor) + " ", "normal"), grid.columns());
            cursorRow = rows.size() + toCursor.size() - 1;
            cursorColumn = Labels.width(toCursor.get(toCursor.size() - 1)) - 1;
            rows.addAll(Labels.wrap(Labels.cells(prompt + " ", "normal"), grid.columns()));
        } else if (rows.isEmpty()) {
            boolean named = !mode.isEmpty() && settings.flag("showmode") && !isTraditional(settings);
            rows.add(Labels.cells(named ? "-- " + mode + " --" : "", "showmode"));
        }
        int end = grid.rows() - (hasStatus && prompt != null && hasLegend ? 1 : 0);
        int top = end - rows.size();
        for (int row = Math.max(0, top); row < end; row++) {
            canvas.draw(new Area(0, row, grid.columns(), 1), rows.get(row - top), "normal");
        }
        if (cursorColumn >= 0) {
            grid.placeCursor(cursorColumn, top + cursorRow);
        } else if (!hasStatus) {
            paintCorner(canvas, windows, Labels.width(rows.get(rows.size() - 1)));
        }
    }

    private static boolean isTraditional(Settings settings) {
        return settings.get(OptionKeys.COMPATIBLE)
                && settings.get(OptionKeys.PERSONALITY).equals("vi");
    }

    /** The mode as elvis names it, after nvi's mark for unsaved changes. Padding keeps the ruler still. */
    private String modeWord(Buffer buffer) {
        String name =
                switch (mode) {
                    case "" -> "Command";
                    case "INSERT" -> "Input";
                    default -> mode.charAt(0) + mode.substring(1).toLowerCase(Locale.ROOT);
                };
        String word = (buffer.isModified() ? "*" : "") + name;
        return " ".repeat(Math.max(0, "*Command".length() - word.length())) + word + " ";
    }

    /** Draws the ruler and its neighbours, if they fit after so many columns of message. */
    private void paintCorner(Canvas canvas, Windows windows, int taken) {
        Grid grid = canvas.grid();
        Settings settings = windows.current().settings();
        String ruler = settings.flag("ruler") && !windows.hasStatusLines() ? StatusLines.ruler(windows.current()) : "";
        String command = settings.flag("showcmd") && !typing && !commandSoFar.isEmpty() ? commandSoFar + "    " : "";
        String word = settings.flag("showmode") && isTraditional(settings)
                ? modeWord(windows.current().buffer())
                : "";
        int room = grid.columns() - taken - command.length() - ruler.length() - word.length() - 2;
        List<Cell> items =
                windows.hasStatusLines() && settings.string("statusline").isEmpty()
                        ? List.of()
                        : editor.get(StatusItems.class).cells(windows.current(), "ruler", room);
        List<Cell> corner =
                new ArrayList<>(remarks.cells(command.isEmpty() ? commandSoFar : "", mode, room - Labels.width(items)));
        corner.addAll(items);
        corner.addAll(Labels.cells(command + ruler + " ", "ruler"));
        corner.addAll(Labels.cells(word, "showmode"));
        int left = grid.columns() - Labels.width(corner);
        if (taken < left) {
            canvas.draw(new Area(left, grid.rows() - 1, Labels.width(corner), 1), corner, "normal");
        }
    }
}
