package org.vireo.crypt;

import java.io.Console;
import java.io.FileInputStream;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.text.Glyphs;
import org.vireo.api.ui.Screen;

/** Reads a key without showing it. */
record KeyPrompt(Editor editor) {
    String ask(String prompt) {
        Screen screen = editor.get(Screen.class);
        if (screen.device().isPresent()) {
            return onScreen(screen, prompt);
        }
        Console console = editor.host().in() instanceof FileInputStream ? System.console() : null;
        Optional<String> answer = console == null
                ? editor.get(LineEditor.class).read(LineEditor.Request.plain(prompt))
                : Optional.ofNullable(console.readPassword("%s", Glyphs.printable(prompt)))
                        .map(String::new);
        return answer.orElseThrow(() -> new EditorException("No key was given"));
    }

    private String onScreen(Screen screen, String prompt) {
        Keyboard keyboard = editor.get(Keyboard.class);
        StringBuilder words = new StringBuilder();
        try {
            while (true) {
                String shown = prompt + "*".repeat(words.codePointCount(0, words.length()));
                screen.showPrompt(shown, shown.length());
                int key = keyboard.nextUnmapped();
                switch (key) {
                    case Keys.ENTER, '\n' -> {
                        return words.toString();
                    }
                    case Keys.ESCAPE, Keys.INTERRUPT -> throw new EditorException("No key was given");
                    case Keys.BACKSPACE, Keys.RUBOUT ->
                        words.setLength(words.isEmpty() ? 0 : words.offsetByCodePoints(words.length(), -1));
                    case 'U' & 0x1f -> words.setLength(0);
                    case Keys.PASTE ->
                        words.append(keyboard.pasted().lines().findFirst().orElse(""));
                    default -> words.append(Keys.isSpecial(key) ? "" : Character.toString(key));
                }
            }
        } finally {
            screen.hidePrompt();
        }
    }
}
