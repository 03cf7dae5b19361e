package org.vireo.workbench.screen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.window.StatusItem;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Asks the extensions' status items, and keeps their faults from the screen. */
final class StatusItems {
    private static final String GAP = "  ";

    private final Editor editor;
    private final List<StatusItem> dropped = new ArrayList<>();
    private List<StatusItem> working = List.of();
    private int generation = -1;

    StatusItems(Editor editor) {
        this.editor = editor;
    }

    /** The words of as many as fit in some columns, each with a gap after it, but for those that a status line names. */
    List<Cell> cells(Window window, String face, int columns) {
        List<Cell> cells = new ArrayList<>();
        for (StatusItem item : working()) {
            String words = window.settings().string("statusline").contains("%{" + item.name() + "}") && hasStatusLines()
                    ? ""
                    : ask(item, window);
            int room = columns - Labels.width(cells) - GAP.length();
            if (!words.isEmpty() && room > 0) {
                cells.addAll(Labels.cells(words, face, 0, room));
                cells.addAll(Labels.cells(GAP, face));
            }
        }
        return cells;
    }

    /** Empty if there is no such item. */
    Optional<String> named(String name, Window window) {
        return editor.extensions()
                .find(StatusItem.class, name)
                .map(item -> dropped.contains(item) ? "" : ask(item, window));
    }

    private boolean hasStatusLines() {
        return editor.get(Windows.class).hasStatusLines();
    }

    private String ask(StatusItem item, Window window) {
        String[] words = {""};
        try {
            editor.guard(item, () -> words[0] = requireNonNull(item.text().apply(window)));
        } catch (Cancelled noFaultOfIts) {
            return "";
        } catch (EditorException e) {
            dropped.add(item);
            generation = -1;
            editor.get(Messages.class).error("The status item " + item.name() + " is stopped: " + e.getMessage());
        }
        return words[0];
    }

    private List<StatusItem> working() {
        if (generation != editor.extensions().generation()) {
            List<StatusItem> offered = new ArrayList<>(editor.extensions().all(StatusItem.class));
            generation = editor.extensions().generation();
            dropped.retainAll(offered);
            offered.removeAll(dropped);
            working = offered;
        }
        return working;
    }
}
