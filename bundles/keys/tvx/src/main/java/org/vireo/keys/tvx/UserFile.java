package org.vireo.keys.tvx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.text.Utf8;

/** A command file or a settings file. Only those in the user's own configuration folder are trusted. */
record UserFile(Editor editor, Path path) {
    private static final int MOST_MEGABYTES = 64;

    /** The file itself if it exists, and else the one of that name in the configuration folder. */
    static UserFile find(Editor editor, Path file) {
        Path own = editor.host().configFolder().resolve(editor.nameOf(file));
        return new UserFile(editor, !Files.exists(file) && Files.exists(own) ? own : file);
    }

    String name() {
        return editor.nameOf(path);
    }

    /** Hands over the content, under {@code safer} unless it is trusted. */
    void obey(Consumer<String> reader) {
        editor.get(Trust.class).requireReadable(path);
        try {
            if (Files.exists(path) && (!Files.isRegularFile(path) || Files.size(path) > MOST_MEGABYTES << 20)) {
                throw new IOException("it is not a plain file of at most " + MOST_MEGABYTES + " MB");
            }
            String content = Utf8.decode(Files.readAllBytes(path));
            if (path.startsWith(editor.host().configFolder())) {
                reader.accept(content);
            } else {
                editor.get(Trust.class).safely(() -> reader.accept(content));
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + name(), e);
        }
    }
}
