package org.vireo.workbench.input;

import java.util.HashSet;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.ui.Screen;

/** Draws frames in the midst of maps and macros: see {@code optimize}, {@code animation} and {@code lazyredraw}. */
final class Animation {
    /** After so many frames, drawing is held to a rate that the eye can follow, so that a long loop stays quick. */
    private static final int FREE_FRAMES = 20;

    private static final long FRAME_NANOS = 100_000_000;

    private final Editor editor;
    private final Settings settings;

    /** The maps expanded since the last typed key. One that comes again is taken for a loop. */
    private final Set<String> seen = new HashSet<>();

    private long rounds;
    private long frames;
    private long lastFrame;
    private boolean due;

    Animation(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
    }

    void expanded(Mapping mapping) {
        if (!seen.add(mapping.keys())) {
            long every = settings.number("animation");
            due |= ++rounds % every == 0
                    && (every == 1 || frames < FREE_FRAMES || System.nanoTime() - lastFrame > FRAME_NANOS);
        }
    }

    /** A replayed key is about to be read as a command, or as text. */
    void beforeKey() {
        if ((due || !settings.flag("optimize")) && !settings.flag("lazyredraw")) {
            editor.get(Screen.class).redraw();
            frames++;
            lastFrame = System.nanoTime();
        }
        due = false;
    }

    /** No replayed keys are left. */
    void rest() {
        seen.clear();
        rounds = 0;
        frames = 0;
        due = false;
    }
}
