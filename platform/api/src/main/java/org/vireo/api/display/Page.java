package org.vireo.api.display;

import java.util.function.LongSupplier;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Settings;

/**
 * The room that a layout has, in a window or on paper.
 *
 * @param argument what follows the mode's name in {@code :display}, such as a language
 * @param leftColumn how far the window is scrolled sideways just now; 0 when it wraps
 * @param cursor where the cursor is just now; negative on paper
 */
public record Page(
        Editor editor,
        Settings settings,
        String argument,
        int width,
        boolean wraps,
        LongSupplier leftColumn,
        LongSupplier cursor) {
    /** The layout of the mode {@code normal}, for a mode that only recolours or adds to it. */
    public Layout plainLayout() {
        return editor.extensions()
                .find(DisplayMode.class, "normal")
                .orElseThrow(() -> new EditorException("No bundle provides the display mode normal"))
                .layout(this);
    }
}
