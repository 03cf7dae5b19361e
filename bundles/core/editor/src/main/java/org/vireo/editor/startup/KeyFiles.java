package org.vireo.editor.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.input.EscapeSequences;
import org.vireo.api.input.Keyboard;
import org.vireo.api.text.Utf8;

/** Types the keys of {@code -s}, and logs keys for {@code -w} and {@code -W}. */
final class KeyFiles {
    private KeyFiles() {}

    static void attach(Editor editor, CommandLine line) {
        Keyboard keyboard = editor.get(Keyboard.class);
        line.value('s').ifPresent(name -> {
            try {
                keyboard.typeAhead(EscapeSequences.decode(Utf8.decode(Files.readAllBytes(editor.resolve(name)))));
            } catch (IOException e) {
                throw EditorException.of("Cannot read " + name, e);
            }
        });
        line.value('w').ifPresent(name -> log(editor, name, StandardOpenOption.APPEND));
        line.value('W').ifPresent(name -> log(editor, name, StandardOpenOption.TRUNCATE_EXISTING));
    }

    private static void log(Editor editor, String name, StandardOpenOption how) {
        Path file = editor.resolve(name);
        write(file, "", how);
        editor.get(Keyboard.class).onTyped(keys -> {
            try {
                write(file, keys, StandardOpenOption.APPEND);
            } catch (EditorException e) {
                // The key must still work, or a full disk would keep the user from saving elsewhere.
                editor.get(Messages.class).info(e.getMessage());
            }
        });
    }

    private static void write(Path file, String keys, StandardOpenOption how) {
        try {
            Files.write(file, Utf8.encode(keys), StandardOpenOption.CREATE, StandardOpenOption.WRITE, how);
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + file, e);
        }
    }
}
