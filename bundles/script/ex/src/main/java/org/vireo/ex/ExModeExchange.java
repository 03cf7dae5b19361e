package org.vireo.ex;

import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.script.CommandCall;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Ex mode: a command is read, run and answered. */
record ExModeExchange(Editor editor, Ex ex) {
    private static final String SCROLL = "\004";

    void exchange() {
        editor.actors().release();
        Messages messages = editor.get(Messages.class);
        Optional<String> line = ex.prompt("").or(this::scrollAtTerminal);
        if (line.isEmpty()) {
            if (editor.get(Screen.class).device().isEmpty()) {
                throw endOfInput();
            }
            return;
        }

        if (editor.get(Screen.class).device().isEmpty()) {
            // A ^C at the prompt was for the line that it wiped.
            editor.cancellation().clear();
        }
        try {
            editor.get(Buffers.class).endUndoSteps();
            run(line.get().isBlank() ? "+" : line.get().equals(SCROLL) ? "+print " + scrolledLines() : line.get());
        } catch (EditorException e) {
            messages.error(e.getMessage());
            if (messages.isQuiet()) {
                throw new Quit(1);
            }
            editor.get(Keyboard.class).abandon();
        }
    }

    /** A terminal gives ^D as the end of input. That is what it means only when there is nothing left to scroll. */
    private Optional<String> scrollAtTerminal() {
        Window window = editor.get(Windows.class).current();
        if (editor.get(Screen.class).device().isPresent()
                || editor.get(Messages.class).isQuiet()
                || Lines.isLast(window.buffer().text(), window.cursor())
                || editor.host().terminalAt(0).isEmpty()) {
            return Optional.empty();
        }
        editor.get(Messages.class).print("");
        return Optional.of(SCROLL);
    }

    private long scrolledLines() {
        Window window = editor.get(Windows.class).current();
        long chosen = window.settings().get(OptionKeys.SCROLL);
        return chosen > 0 ? chosen : Math.max(1, window.area().height() / 2);
    }

    private void run(String line) {
        Window window = editor.get(Windows.class).current();
        Buffer buffer = window.buffer();
        Text before = buffer.text();
        ex.runTyped(line);
        if (ex.isConversing()
                && !editor.get(Messages.class).isQuiet()
                && window.buffer().equals(buffer)
                && !buffer.text().isEmpty()) {
            boolean onlyAddress = line.matches(":*([-+.$\\d ]|'.|/[^/]*/?|\\?[^?]*\\??)++");
            if (onlyAddress
                    || (!before.equals(buffer.text()) && window.settings().flag("autoprint"))) {
                CommandCall.of("print").run(editor);
            }
        }
    }

    /** A script that ends without writing meant to. A user whose input ends may have lost the terminal. */
    private Quit endOfInput() {
        boolean unsaved = editor.get(Buffers.class).list().stream().anyMatch(Buffer::isModified);
        return unsaved && !editor.get(Messages.class).isQuiet() ? new Quit(1, "input ended") : new Quit(0);
    }
}
