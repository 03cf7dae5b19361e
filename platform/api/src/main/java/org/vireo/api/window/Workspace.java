package org.vireo.api.window;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Options;

/** Moves the current window between files, without losing changes. {@code force} discards them. */
public interface Workspace {
    /** Whether {@code security=restricted} keeps a file from the user, as it does all but those of the command line. */
    static boolean isOffLimits(Editor editor, Path file) {
        return editor.get(Options.class).global().string("security").equals("restricted")
                && !editor.get(Workspace.class).arguments().contains(file);
    }

    /** Throws if a file {@link #isOffLimits is off limits}, and else returns it. */
    static Path withinLimits(Editor editor, Path file) {
        if (isOffLimits(editor, file)) {
            throw new EditorException("Only the files of the command line are allowed under security=restricted");
        }
        return file;
    }

    /** Shows a file, writing the current one first under {@code autowrite}. */
    void visit(Path file, boolean force);

    void visit(Buffer buffer, boolean force);

    /** Closes a window; after the last, quits. */
    void close(Window window, boolean force);

    /** Writes every changed buffer, if {@code autowrite} is on. */
    void autowrite();

    /** The argument list. */
    List<Path> arguments();

    /** Replaces the argument list, and says which of them counts as the current one. */
    void setArguments(List<Path> files, int current);

    /** Tells the user the current file's name and size. */
    void announce();
}
