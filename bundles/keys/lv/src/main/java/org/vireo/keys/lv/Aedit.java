package org.vireo.keys.lv;

import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Windows;

/** Reads AEDIT's keys, in whichever of its modes is in force. Block mode is command mode with a block marked. */
final class Aedit implements Runnable {
    private final Editor editor;
    private final SharedCommands tools;
    private final Menu commands;
    private final Menu blockCommands;
    private Mode mode = Mode.COMMAND;
    private int page;
    private int lastKey;
    private Runnable again = () -> {
        throw new EditorException("There is no command to repeat");
    };

    /** What typed characters do. */
    enum Mode {
        COMMAND,
        INSERT,
        OVERTYPE
    }

    Aedit(Editor editor) {
        this.editor = editor;
        tools = editor.get(SharedCommands.class);
        AeditMenus menus = new AeditMenus(editor, tools);
        commands = menus.commands(() -> again, this::startTyping);
        blockCommands = menus.blockCommands(() -> again);
    }

    @Override
    public void run() {
        Keyboard keyboard = editor.get(Keyboard.class);
        if (mode == Mode.COMMAND) {
            tools.dialog().show(menu(), page);
        } else {
            tools.dialog().show(mode.name(), "Esc for the menu");
        }
        int key = mode == Mode.COMMAND ? menuKey(keyboard) : keyboard.next(MapMode.INPUT);
        int before = lastKey;
        lastKey = key;
        Optional<Runnable> move = tools.moves().of(key);
        if (move.isPresent()) {
            move.get().run();
        } else if (key == Keys.HOME) {
            home(before);
        } else if (key == Keys.ACTION) {
            keyboard.action().work().run();
        } else if (Dialog.isWithdrawal(key)) {
            mode = Mode.COMMAND;
            tools.blocks().end();
        } else if (!edit(key)) {
            command(key);
        }
    }

    /** The maps of vi's commands would only get in the way of a menu. */
    private static int menuKey(Keyboard keyboard) {
        if (keyboard.mode() == MapMode.HISTORY) {
            // Only a mapped read tells the mouse that a prompt is over. This one takes no key.
            keyboard.runWith("", false, () -> keyboard.next(MapMode.INPUT));
        }
        return keyboard.nextUnmapped();
    }

    private Menu menu() {
        return tools.blocks().isMarked() ? blockCommands : commands;
    }

    /** In hex, the display mode has its own way to type, which knows digits. */
    private void startTyping(Mode how) {
        Viewport view = editor.get(Windows.class).current().viewport();
        tools.dialog().show(how.name(), "Esc for the menu");
        if (view.showsBytes() && view.runKey(how == Mode.INSERT ? 'i' : 'R', 0)) {
            editor.get(Screen.class).showMode("", true);
        } else {
            mode = how;
        }
    }

    private void home(int arrow) {
        if (arrow == Keys.LEFT || arrow == Keys.RIGHT) {
            tools.moves().toLineEdge(arrow == Keys.RIGHT);
        } else if (arrow == Keys.UP || arrow == Keys.DOWN) {
            tools.moves().by(Caret.Unit.PAGE, arrow == Keys.UP ? -1 : 1);
        }
    }

    /** Returns whether the key was one that changes text. */
    private boolean edit(int key) {
        boolean block = mode == Mode.COMMAND && tools.blocks().isMarked();
        boolean backspace = key == Keys.BACKSPACE || key == Keys.RUBOUT;
        if (block && key == Keys.DELETE) {
            tools.blocks().trim();
        } else if (block && (key == ' ' || key == '\t')) {
            tools.blocks().indent(key);
        } else if (backspace && (block || mode == Mode.OVERTYPE)) {
            tools.moves().by(Caret.Unit.CHARACTER, -1);
        } else if (backspace || key == Keys.DELETE) {
            tools.typing().erase(backspace ? -1 : 1);
        } else if (key == Keys.PASTE || (mode != Mode.COMMAND && TextCommands.isText(key))) {
            tools.typing().type(key, mode == Mode.OVERTYPE, true);
        } else if (key == Keys.control('Z') || key == Keys.control('Y')) {
            editor.get(Caret.class).undo(key == Keys.control('Z'));
        } else {
            return false;
        }
        return true;
    }

    private void command(int key) {
        if (mode != Mode.COMMAND) {
            throw Dialog.unknown(key);
        } else if (key == '\t' || key == Keys.BACK_TAB) {
            page++;
        } else if (key == Keys.ENTER || key == '\n') {
            if (!editor.get(Windows.class).current().viewport().runKey(Keys.ENTER, 0)) {
                tools.moves().by(Caret.Unit.LINE, 1);
                tools.moves().toLineEdge(false);
            }
        } else {
            // D is a second key for Block.
            int meant = Character.toUpperCase(key) == 'D' && !tools.blocks().isMarked() ? 'B' : key;
            again = Repeatable.asTyped(
                    editor,
                    menu().find(meant)
                            .orElseThrow(() -> Dialog.unknown(key))
                            .prepare()
                            .get());
            again.run();
        }
    }
}
