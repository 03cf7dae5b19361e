package org.vireo.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.event.Events;
import org.vireo.api.window.Window;

/** A window's layout, made anew when its page, its display mode or any option changes. */
final class WindowLayout {
    private static final String FALLBACK = "normal";

    private final Editor editor;
    private final Window window;
    private final LongSupplier leftColumn;
    private final Subscription optionChanges;
    private @Nullable Current current;

    private record Current(DisplayMode mode, int generation, int width, boolean wraps, Layout layout) {}

    WindowLayout(Editor editor, Window window, LongSupplier leftColumn) {
        this.editor = editor;
        this.window = window;
        this.leftColumn = leftColumn;
        optionChanges = editor.get(Events.class).subscribe("OptChanged", event -> reset());
    }

    void reset() {
        current = null;
    }

    void dispose() {
        optionChanges.close();
    }

    void forgetFrom(long offset) {
        if (current != null) {
            current.layout().forgetFrom(offset);
        }
    }

    /** Runs work that uses the layout. A mode that fails is reported, and the buffer falls back to plain text. */
    <T> T use(int width, Function<Layout, T> work) {
        Optional<DisplayMode> wanted =
                editor.extensions().find(DisplayMode.class, window.settings().string("bufdisplay"));
        if (wanted.isPresent() && !wanted.get().name().equals(FALLBACK)) {
            try {
                List<T> result = new ArrayList<>();
                editor.guard(wanted.get(), () -> result.add(work.apply(layout(wanted.get(), width))));
                return result.get(0);
            } catch (EditorException e) {
                editor.get(Messages.class).error(e.getMessage());
                window.settings().set("bufdisplay", FALLBACK);
            }
        }
        DisplayMode plain = editor.extensions()
                .find(DisplayMode.class, FALLBACK)
                .orElseThrow(() -> new Quit(1, "no bundle provides the display mode normal"));
        return work.apply(layout(plain, width));
    }

    private Layout layout(DisplayMode mode, int width) {
        boolean wraps = window.settings().flag("wrap");
        int generation = editor.extensions().generation();
        Current last = current;
        if (last == null
                || !last.mode().equals(mode)
                || last.generation() != generation
                || last.width() != width
                || last.wraps() != wraps) {
            last = new Current(
                    mode,
                    generation,
                    width,
                    wraps,
                    mode.layout(new Page(editor, window.settings(), "", width, wraps, leftColumn, window::cursor)));
            current = last;
        }
        return last.layout();
    }
}
