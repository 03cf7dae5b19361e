package org.vireo.ui.gui.swing;

import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.display.Row;
import org.vireo.api.input.Personality;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Pointer;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.ui.gui.toolbar.Button;
import org.vireo.ui.gui.toolbar.Toolbar;

/**
 * What the bars around the text show, worked out on the editor's thread.
 *
 * @param top how much of the text is above the window, out of {@link Pointer#WHOLE}
 * @param shown how much is in it
 */
record Status(String file, String place, int top, int shown, boolean modeless, boolean typing, List<Tool> tools) {
    /** A button, and how it stands. */
    record Tool(Button button, boolean enabled, boolean pressed) {}

    static Status of(Editor editor, boolean prompting) {
        Window window = editor.get(Windows.class).current();
        Buffer buffer = window.buffer();
        Text text = buffer.text();
        boolean modeless = Personality.isModelessIn(editor);
        Span onView = onView(window);
        int top = share(onView.from(), text);
        List<Tool> tools = !window.settings().flag("toolbar")
                ? List.of()
                : editor.get(Toolbar.class).buttons().stream()
                        .map(button -> new Tool(
                                button,
                                button.holds(editor, Button.Sign.ENABLED, true),
                                button.holds(editor, Button.Sign.PRESSED, false)))
                        .toList();
        return new Status(
                Glyphs.printable(buffer.name())
                        + (buffer.isModified() ? "  (modified)" : "")
                        + (buffer.settings().get(OptionKeys.READONLY) ? "  (read-only)" : ""),
                text.isIndexed()
                        ? "Line " + text.lineOf(window.cursor()) + " of " + Math.max(1, text.lineCount())
                        : "Counting lines",
                top,
                text.isEmpty() ? Pointer.WHOLE : Math.max(1, share(onView.to(), text) - top),
                modeless,
                modeless
                        || prompting
                        || !window.settings().get(OptionKeys.INPUTMODE).equals("command"),
                tools);
    }

    private static Span onView(Window window) {
        Viewport viewport = window.viewport();
        Text text = window.buffer().text();
        List<Row> rows = viewport.rows();
        long last = viewport.lines().stream().max(Long::compare).orElse(0L);
        long end = viewport.isRendered()
                ? last + 1
                : viewport.foldAt(last).map(Span::to).orElse(Lines.next(text, last));
        // A formatted page may begin and end with markup that is never shown.
        return new Span(
                rows.isEmpty() || rows.get(0).start() == 0 ? 0 : viewport.top(),
                rows.size() < window.area().height() ? text.length() : end);
    }

    private static int share(long offset, Text text) {
        return (int) ((double) Pointer.WHOLE * Math.min(offset, text.length()) / Math.max(1, text.length()));
    }
}
