package org.vireo.workbench.windows;

import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.core.Editor;
import org.vireo.api.option.OptionFocus;
import org.vireo.api.option.Settings;
import org.vireo.api.window.Windows;

/** Tells the layers below that the current window is where the user is. */
final class WindowFocus implements OptionFocus, BufferFocus {
    @Override
    public Settings settings(Editor editor) {
        return editor.get(Windows.class).current().settings();
    }

    @Override
    public Buffer buffer(Editor editor) {
        return editor.get(Windows.class).current().buffer();
    }

    @Override
    public long cursor(Editor editor) {
        return editor.get(Windows.class).current().cursor();
    }

    @Override
    public Optional<Selected> selected(Editor editor) {
        return ((EditorWindow) editor.get(Windows.class).current()).selected();
    }

    @Override
    public void within(Editor editor, Buffer buffer, Runnable work) {
        editor.get(Windows.class).within(buffer, work);
    }
}
