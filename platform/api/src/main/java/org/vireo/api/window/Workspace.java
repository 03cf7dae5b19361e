package org.vireo.api.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Span;

/** Moves the current window between files, without losing changes. {@code force} discards them. */
@ProviderType
public interface Workspace {
    /** Whether {@code security=restricted} keeps a file from the user, as it does all but those of the command line. */
    static boolean isOffLimits(Editor editor, Path file) {
        return editor.get(Options.class).global().get(OptionKeys.SECURITY).equals("restricted")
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

    /** Reads the current file again. */
    void revert(boolean force);

    /** Gives the current buffer another file, without writing it. */
    void rename(Path file);

    /** Writes a buffer to its file. {@code force} overrides each {@link Doubt}, here and below. */
    void save(Buffer buffer, boolean force);

    /** Writes some of a buffer's lines to a file. A buffer that has none, and is written whole, takes that one. */
    void write(Buffer buffer, Span lines, Path file, boolean force);

    /** Writes the current buffer to another file, which becomes its own. */
    void saveAs(Path file, boolean force);

    /** Writes every changed buffer. */
    void saveAll(boolean force);

    /**
     * Writes a whole buffer, asking the user where vi would refuse. Returns false if the user backs out.
     *
     * @param file where to; empty for its own
     */
    boolean saveAsking(Buffer buffer, Optional<Path> file, SaveQuestions questions);

    /** Ends the editor. */
    void quit(boolean force);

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

    /** Why writing a file needs the user's word. */
    enum Doubt {
        /** It is another file than the buffer's, and it exists. */
        EXISTS,
        READONLY,
        /** Another program has changed it. */
        CHANGED
    }

    /** How a key set words what {@link #saveAsking} has to ask. */
    interface SaveQuestions {
        /** The file for a buffer that has none; empty to back out. */
        Optional<Path> fileFor(Buffer buffer);

        boolean mayOverwrite(String name, Doubt doubt);
    }
}
