package org.vireo.startup;

import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.input.Keyboard;
import org.vireo.api.platform.Launch;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;

/** Opens the window that was asked for, else the terminal, else a screen that nobody sees. */
record Interfaces(Editor editor, Launch launch, CommandLine line) {
    boolean isTerminalDumb() {
        return !line.invisible
                && line.value('T')
                        .or(() -> editor.host().variable("TERM"))
                        .orElse("dumb")
                        .equals("dumb");
    }

    /** Returns why there is no window, if there is none. */
    Optional<String> openWindow() {
        try {
            open(named("gui"));
            return Optional.empty();
        } catch (EditorException noDisplay) {
            return Optional.of(noDisplay.getMessage());
        }
    }

    void openUsual() {
        if (!line.invisible && !isTerminalDumb()) {
            UserInterface chosen = named(launch.setting("vireo.interface", "termcap"));
            try {
                open(chosen);
                return;
            } catch (EditorException noTerminal) {
                // As with Vim, a script that runs the editor with -c commands works all the same.
                editor.get(Messages.class).error("vireo: " + noTerminal.getMessage());
            }
        }
        editor.get(Screen.class)
                .open(new InvisibleScreen(
                        editor.host(), editor.get(Keyboard.class).input()));
    }

    boolean isGraphical() {
        return editor.get(Screen.class)
                .device()
                .filter(UserInterface.Device::isGraphical)
                .isPresent();
    }

    /** As late as can be, since a terminal takes a while to tell its size. */
    static void fitWindows(Editor editor) {
        editor.get(Screen.class)
                .device()
                .ifPresent(device -> editor.get(Windows.class).resize(device.columns(), device.rows()));
    }

    private UserInterface named(String name) {
        return editor.extensions()
                .find(UserInterface.class, name)
                .orElseThrow(() -> new EditorException("no bundle provides the interface " + name));
    }

    private void open(UserInterface chosen) {
        Screen screen = editor.get(Screen.class);
        screen.open(chosen.open(
                line.value('T').map(term -> editor.host().with("TERM", term)).orElse(editor.host()),
                editor.get(Keyboard.class).input()));
        if (launch.setting("vireo.rehearsed", "").equals(chosen.name())) {
            screen.afterDrawing(() -> editor.post(new Rehearsal(editor)));
        }
    }
}
