package org.vireo.workbench.windows;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Some windows that share the screen. */
final class TabPage {
    Frame root;
    EditorWindow current;

    /** From {@code :tcd}. */
    @Nullable
    Path directory;

    TabPage(EditorWindow window) {
        root = new Frame(window);
        current = window;
    }

    /** Another, which starts with this one's directory. */
    TabPage next(EditorWindow window) {
        TabPage next = new TabPage(window);
        next.directory = directory;
        return next;
    }
}
