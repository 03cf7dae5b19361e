package org.vireo.api.buffer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** The buffer list, and the way to and from files. */
public interface Buffers {
    List<Buffer> list();

    /** Makes an empty buffer with no file. */
    Buffer create();

    /** Makes an empty buffer with a name, and still no file. */
    Buffer create(String name);

    /** Makes a buffer to work in that is in no list, and that nobody is asked to save. */
    Buffer scratch(Text content);

    /** The buffer of a file, read now unless it is in the list. A missing file gives an empty one. */
    Buffer open(Path file);

    /** Reads a file into a buffer that has no file and no text. */
    void load(Buffer unused, Path file);

    Optional<Buffer> find(Path file);

    /** The buffer with a name, or with a number, which may follow a {@code #}. */
    default Optional<Buffer> named(String name) {
        return list().stream()
                .filter(buffer -> buffer.name().equals(name) || name.equals("#" + buffer.id()))
                .findFirst()
                .or(() -> list().stream()
                        .filter(buffer -> name.equals(String.valueOf(buffer.id())))
                        .findFirst());
    }

    default Buffer require(String name) {
        return named(name).orElseThrow(() -> new EditorException("No such buffer: " + name));
    }

    /** Drops a buffer's changes and reads its file again. Undo brings them back. */
    void reload(Buffer buffer);

    /** Whether another program has changed a buffer's file since it was read or written. */
    boolean changedOnDisk(Buffer buffer);

    void remove(Buffer buffer);

    /** A file's lines, with the line ends of a buffer. */
    Text read(Path file);

    /** Writes a buffer's lines, or some of them, with its line ends. On failure the file is as it was. */
    void write(Buffer buffer, Span lines, Path file, boolean append);

    /** Copies a buffer's text to a new file in the state folder, and returns that. */
    Path preserve(Buffer buffer);

    TextBuilder newText();

    /** Ends the undo step of every buffer. */
    void endUndoSteps();
}
