package org.vireo.workbench.windows;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.vireo.api.buffer.ExternalRegister;
import org.vireo.api.core.Editor;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** A register that holds the name of one of the current window's files. */
record FileNameRegister(String name, Function<Window, Optional<Path>> file) implements ExternalRegister {
    @Override
    public Optional<Text> read(Editor editor) {
        return file.apply(editor.get(Windows.class).current()).map(path -> Text.of(editor.nameOf(path)));
    }
}
