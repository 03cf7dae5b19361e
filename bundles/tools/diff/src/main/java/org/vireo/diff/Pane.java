package org.vireo.diff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** A window that takes part in a diff, and the settings that it gets back afterwards. */
final class Pane {
    private final Window window;
    private final Buffer buffer;
    private final boolean wrapped;
    private final Optional<String> display;
    /** Where it was left by the last frame. */
    private @Nullable Position levelled;

    private record Position(Comparison comparison, long top, int filler) {}

    /** Only lines that take one row each, and that are shown as they are, can be kept level. */
    Pane(Editor editor, Window window) {
        this.window = window;
        buffer = window.buffer();
        wrapped = window.settings().get(OptionKeys.WRAP);
        window.settings().set(OptionKeys.WRAP, false);
        Viewport viewport = window.viewport();
        display = viewport.isRendered() || viewport.showsBytes()
                ? Optional.of(window.settings().get(OptionKeys.DISPLAY))
                : Optional.empty();
        display.ifPresent(mode -> setDisplay(editor, viewport.showsBytes() ? "normal" : "syntax"));
    }

    Window window() {
        return window;
    }

    Buffer buffer() {
        return buffer;
    }

    /** Whether the window still shows the buffer that it joined with. */
    boolean isIntact() {
        return window.buffer().equals(buffer);
    }

    void restore(Editor editor) {
        window.settings().set(OptionKeys.WRAP, wrapped);
        if (isIntact()) {
            display.ifPresent(mode -> setDisplay(editor, mode));
        }
    }

    void noteLevel(Comparison comparison) {
        levelled = position(comparison);
    }

    /** Whether it has scrolled since the last frame. An edit on any side moves its top too, and does not count. */
    boolean hasScrolled(Comparison comparison) {
        return levelled != null && levelled.comparison().equals(comparison) && !levelled.equals(position(comparison));
    }

    private Position position(Comparison comparison) {
        return new Position(
                comparison, window.viewport().top(), window.viewport().topFiller());
    }

    private void setDisplay(Editor editor, String mode) {
        Windows windows = editor.get(Windows.class);
        Window current = windows.current();
        windows.focus(window);
        try {
            window.display(mode);
        } finally {
            windows.focus(current);
        }
    }
}
