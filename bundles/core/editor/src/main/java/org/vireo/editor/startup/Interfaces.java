package org.vireo.editor.startup;

import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.input.Keyboard;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;

/** Opens the window that was asked for, else the terminal, else a screen that nobody sees. */
final class Interfaces {
    private final Editor editor;
    private Optional<String> terminalType = Optional.empty();
    private boolean invisible;

    /** The interface that was closed because its bundle stopped. */
    private Optional<String> lost = Optional.empty();

    Interfaces(Editor editor) {
        this.editor = editor;
    }

    void follow(CommandLine line) {
        terminalType = line.value('T');
        invisible = line.invisible;
    }

    boolean isTerminalDumb() {
        return !invisible
                && terminalType
                        .or(() -> editor.host().variable("TERM"))
                        .orElse("dumb")
                        .equals("dumb");
    }

    /** Opens the interface again, if its bundle has come back. */
    void reopen() {
        lost.flatMap(name -> editor.extensions().find(UserInterface.class, name))
                .ifPresent(chosen -> {
                    open(chosen);
                    fitWindows(editor);
                });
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
        if (!invisible && !isTerminalDumb()) {
            UserInterface chosen = named(editor.setting("vireo.interface", "termcap"));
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
                terminalType.map(term -> editor.host().with("TERM", term)).orElse(editor.host()),
                editor.get(Keyboard.class).input()));
        lost = Optional.empty();
        editor.scopeOf(chosen).add(() -> {
            lost = Optional.of(chosen.name());
            screen.close();
        });
        if (editor.setting("vireo.rehearsed", "").equals(chosen.name())) {
            screen.afterDrawing(() -> editor.post(new DrawingWarmUp(editor)));
        }
    }
}
