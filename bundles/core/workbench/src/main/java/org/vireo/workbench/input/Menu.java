package org.vireo.workbench.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Glyphs;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** Takes the legend's row to show choices, or the keys of a map that is being traced. */
final class Menu {
    private static final String GAP = "  ";

    /** Room for the marks at either end that say that there are more. */
    private static final int MARGINS = 4;

    private final Editor editor;

    private Subscription shown = () -> {};

    Menu(Editor editor) {
        this.editor = editor;
    }

    /** Shows the rowful of choices that has the chosen one. */
    void show(List<String> choices, int chosen) {
        Optional<UserInterface.Device> device = editor.get(Screen.class).device();
        if (choices.isEmpty() || device.isEmpty()) {
            hide();
            return;
        }
        int room = device.get().columns() - MARGINS;
        int first = 0;
        int end = rowEnd(choices, first, room);
        while (end <= chosen) {
            first = end;
            end = rowEnd(choices, first, room);
        }
        List<Screen.Caption> row = new ArrayList<>(List.of(new Screen.Caption(first > 0 ? "< " : "", "nontext")));
        for (int at = first; at < end; at++) {
            row.add(new Screen.Caption(at == first ? "" : GAP, "normal"));
            row.add(new Screen.Caption(choices.get(at), at == chosen ? "selection" : "normal"));
        }
        row.add(new Screen.Caption(end < choices.size() ? " >" : "", "nontext"));
        show(row);
    }

    void show(List<Screen.Caption> row) {
        hide();
        shown = editor.get(Overlays.class).show(() -> Overlay.row(Overlay.Place.LEGEND, row));
    }

    void hide() {
        shown.close();
    }

    private static int rowEnd(List<String> choices, int first, int room) {
        int end = first + 1;
        for (int used = width(choices.get(first)); end < choices.size(); end++) {
            used += GAP.length() + width(choices.get(end));
            if (used > room) {
                break;
            }
        }
        return end;
    }

    private static int width(String choice) {
        return choice.codePoints().map(Glyphs::width).sum();
    }
}
