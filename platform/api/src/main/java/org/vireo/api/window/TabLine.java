package org.vireo.api.window;

import java.util.ArrayList;
import java.util.List;

/** The row that names the tab pages. Drawing it and clicking on it must agree. */
public final class TabLine {
    private TabLine() {}

    /** A label for each of {@link Windows#tabs}, to stand side by side from the left of a screen this wide. */
    public static List<String> labels(List<Window> tabs, int columns) {
        int room = Math.max(1, columns / tabs.size() - 2);
        List<String> labels = new ArrayList<>();
        for (Window tab : tabs) {
            String name = (tab.buffer().isModified() ? "+ " : "") + tab.buffer().name();
            labels.add(" " + name.substring(Math.max(0, name.length() - room)) + " ");
        }
        return labels;
    }
}
