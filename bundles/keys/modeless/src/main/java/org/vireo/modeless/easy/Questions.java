package org.vireo.modeless.easy;

import java.nio.file.Path;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.ui.Screen;

/** Asks the user things, on the message line. */
record Questions(Editor editor) {
    /** One of some letters; {@link Keys#ESCAPE} if the user backs out. */
    int choose(String question, String letters) {
        Screen screen = editor.get(Screen.class);
        screen.showPrompt(question + " ", question.length() + 1);
        try {
            while (true) {
                int key = Character.toLowerCase(editor.get(Keyboard.class).nextUnmapped());
                if (key == Keys.ESCAPE || key == Keys.INTERRUPT || letters.indexOf(key) >= 0) {
                    return key == Keys.INTERRUPT ? Keys.ESCAPE : key;
                }
            }
        } finally {
            screen.hidePrompt();
        }
    }

    Optional<String> line(String prompt, String history) {
        return editor.get(LineEditor.class)
                .read(new LineEditor.Request(prompt, "", history, line -> LineEditor.Completions.NONE, line -> {}));
    }

    Optional<Path> file(String prompt) {
        FileNames names = editor.get(FileNames.class);
        return editor.get(LineEditor.class)
                .read(new LineEditor.Request(
                        prompt, "", "", start -> new LineEditor.Completions(0, names.complete(start)), line -> {}))
                .filter(name -> !name.isBlank())
                .map(names::expandOne);
    }
}
