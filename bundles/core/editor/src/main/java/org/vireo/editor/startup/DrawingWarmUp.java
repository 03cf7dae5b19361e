package org.vireo.editor.startup;

import java.util.concurrent.TimeUnit;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/**
 * Draws the first screen again and again while the user reads it, so that Java has compiled the drawing by the time
 * keys come. Nothing reaches the terminal, since nothing has changed, and a key waits for one frame at most.
 */
final class DrawingWarmUp implements Runnable {
    /** Java compiles a method after some 200 calls. */
    private static final int FRAMES = 300;

    private static final long MOST_NANOS = TimeUnit.MILLISECONDS.toNanos(600);

    private final Editor editor;
    private final long end = System.nanoTime() + MOST_NANOS;
    private final Buffer scratch;
    private int frames;

    DrawingWarmUp(Editor editor) {
        this.editor = editor;
        scratch = editor.get(Buffers.class).scratch(Text.NEWLINE);
    }

    @Override
    public void run() {
        Window window = editor.get(Windows.class).current();
        try {
            // As after a change, the rows are laid out afresh. A formatted page would have to be read again whole.
            long top = window.viewport().top();
            window.viewport().withLayout((layout, text) -> {
                if (!layout.isRendered()) {
                    layout.forgetFrom(top);
                }
                return true;
            });
            scratch.insert(scratch.text().length() - 1, Text.of("x"));
        } catch (EditorException interrupted) {
            return;
        }
        editor.get(Screen.class).redraw();
        if (++frames < FRAMES && System.nanoTime() < end) {
            editor.post(this);
        } else {
            // Or the garbage of all this would be collected amid the first keys.
            System.gc();
        }
    }
}
