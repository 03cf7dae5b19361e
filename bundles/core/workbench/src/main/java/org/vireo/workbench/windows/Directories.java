package org.vireo.workbench.windows;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Keeps the working directory that of the current window, or else of its tab page, or else of the editor. */
final class Directories {
    private final Editor editor;
    private final Map<Window, Path> ofWindows = new WeakHashMap<>();

    /** The editor's own, while another is in force. */
    private @Nullable Path covered;

    Directories(Editor editor) {
        this.editor = editor;
    }

    void change(TabPage page, Path directory, Windows.Reach reach) {
        ofWindows.remove(page.current);
        if (reach == Windows.Reach.WINDOW) {
            ofWindows.put(page.current, directory);
        } else if (reach == Windows.Reach.TAB) {
            page.directory = directory;
        } else {
            page.directory = null;
            covered = directory;
        }
        follow(page);
    }

    Optional<Path> of(TabPage page, Window window, Windows.Reach reach) {
        return switch (reach) {
            case WINDOW -> Optional.ofNullable(ofWindows.get(window));
            case TAB -> Optional.ofNullable(page.directory);
            case EDITOR -> Optional.of(covered == null ? editor.directory() : covered);
        };
    }

    void copy(Window from, Window to) {
        Optional.ofNullable(ofWindows.get(from)).ifPresent(directory -> ofWindows.put(to, directory));
    }

    void follow(TabPage page) {
        Path local = ofWindows.getOrDefault(page.current, page.directory);
        if (local != null) {
            covered = covered == null ? editor.directory() : covered;
            editor.changeDirectory(local);
        } else if (covered != null) {
            editor.changeDirectory(covered);
            covered = null;
        }
    }
}
