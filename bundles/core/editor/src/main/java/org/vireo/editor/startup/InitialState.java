package org.vireo.editor.startup;

import org.vireo.api.core.Editor;
import org.vireo.api.ex.ExMode;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Puts each new window into the mode that the option {@code initialstate} names. */
final class InitialState {
    private final Editor editor;
    private final Settings global;
    private int newestWindow;

    InitialState(Editor editor) {
        this.editor = editor;
        global = editor.get(Options.class).global();
    }

    /** A map or macro was not written for a change of mode, so a window that one opens waits for it to end. */
    void follow() {
        Window window = editor.get(Windows.class).current();
        Keyboard keyboard = editor.get(Keyboard.class);
        if (window.id() <= newestWindow || keyboard.isReplaying()) {
            return;
        }
        skip();
        String state = global.string("initialstate");
        if (state.equals("ex")) {
            editor.service(ExMode.class).converse(editor);
        } else if (!state.equals("vi")
                && global.get(OptionKeys.PERSONALITY).equals("vi")
                && window.settings().get(OptionKeys.MODIFIABLE)) {
            keyboard.feed(state.equals("input") ? "i" : "R", 1, false);
        }
    }

    /** The windows that there are now stay as they are. */
    void skip() {
        for (Window window : editor.get(Windows.class).all()) {
            newestWindow = Math.max(newestWindow, window.id());
        }
    }
}
