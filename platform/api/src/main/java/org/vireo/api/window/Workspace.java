package org.vireo.api.window;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.buffer.Buffer;

/** Moves the current window between files, without losing changes. {@code force} discards them. */
public interface Workspace {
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
