package org.vireo.startup;

import java.util.concurrent.TimeUnit;
import org.vireo.api.core.Editor;
import org.vireo.api.ui.Screen;

/**
 * Draws the first screen again and again while the user reads it, so that Java has compiled the drawing by the time
 * keys come. Nothing reaches the terminal, since nothing has changed, and a key waits for one frame at most.
 */
final class Rehearsal implements Runnable {
    /** Java compiles a method after some 200 calls. */
    private static final int FRAMES = 300;

    private static final long MOST_NANOS = TimeUnit.MILLISECONDS.toNanos(600);

    private final Editor editor;
    private final long end = System.nanoTime() + MOST_NANOS;
    private int frames;

    Rehearsal(Editor editor) {
        this.editor = editor;
    }

    @Override
    public void run() {
        editor.get(Screen.class).redraw();
        if (++frames < FRAMES && System.nanoTime() < end) {
            editor.post(this);
        }
    }
}
