package org.vireo.workbench.screen;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;

/** What bundles written for API 1.0 show through {@link Screen}'s own methods, as overlays. */
final class FirstSetters {
    private final Editor editor;
    private final Map<Overlay.Place, Subscription> shown = new EnumMap<>(Overlay.Place.class);
    private List<Screen.Caption> legend = List.of();

    FirstSetters(Editor editor) {
        this.editor = editor;
    }

    List<Screen.Caption> legend() {
        return legend;
    }

    void showLegend(List<Screen.Caption> captions) {
        legend = List.copyOf(captions);
        show(Overlay.row(Overlay.Place.LEGEND, legend));
    }

    void showGhost(String text) {
        show(Overlay.ghost(text));
    }

    void showList(String title, List<String> items, int chosen) {
        show(Overlay.of(Overlay.Place.CENTER, title, items).choosing(chosen));
    }

    void showStatus(@Nullable Supplier<String> words) {
        Overlay.Place place = Overlay.Place.STATUS;
        hide(place);
        if (words != null) {
            Subscription line = editor.get(Overlays.class)
                    .show(() -> Overlay.row(place, List.of(new Screen.Caption(words.get(), "status"))));
            shown.put(place, editor.scopeOf(words).add(line));
        }
    }

    private void show(Overlay overlay) {
        hide(overlay.place());
        if (!overlay.rows().isEmpty()) {
            shown.put(overlay.place(), editor.get(Overlays.class).show(() -> overlay));
        }
    }

    private void hide(Overlay.Place place) {
        Optional.ofNullable(shown.remove(place)).ifPresent(Subscription::close);
    }
}
