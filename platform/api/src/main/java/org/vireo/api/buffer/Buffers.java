package org.vireo.api.buffer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Change;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** The buffer list, and the way to and from files. */
@ProviderType
public interface Buffers {
    /** Where an editor's scratch files go, by the option {@code directory}. It may not exist yet. */
    static Path scratchFolder(Editor editor) {
        Settings settings = editor.get(Options.class).global();
        String chosen = settings.get(OptionKeys.DIRECTORY);
        return chosen.isEmpty() ? editor.host().cacheFolder() : settings.resolve(chosen);
    }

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

    /** A file's lines, in UTF-8 and with the line ends of a buffer. */
    default Text read(Path file) {
        return read(file, false);
    }

    /** A file's lines; if {@code binary}, just as they are, with a last newline added if need be. */
    Text read(Path file, boolean binary);

    /** A file's lines, for putting in a buffer. */
    Text read(Path file, FormOverride form, Buffer into);

    /**
     * Has the next file that is read for a buffer of its own read in some form.
     *
     * @return the form that was still waiting for a file
     */
    FormOverride readNextAs(FormOverride form);

    /** Hears of each change to any buffer of the list, just after it is made. */
    Subscription onChange(BiConsumer<Buffer, Change> listener);

    /** From now on, no text goes to a temporary file, however large. */
    void keepInMemory();

    /** Whether {@link #keepInMemory} has been called. Any buffer or register may then hold text that is secret. */
    boolean isKeptInMemory();

    /** The files that an editor died while overwriting, newest first. Writing one takes it off this list. */
    List<InterruptedWrite> interruptedWrites();

    /** A file that may be half written, and the way to its text as it was before. */
    record InterruptedWrite(Path file, Supplier<Text> oldText) {}

    /** Writes a buffer's lines, or some of them, with its line ends. On failure the file is as it was. */
    default void write(Buffer buffer, Span lines, Path file, boolean append) {
        write(buffer, lines, file, append, FormOverride.NONE);
    }

    /** The same in another form, which the buffer does not take. */
    void write(Buffer buffer, Span lines, Path file, boolean append, FormOverride form);

    TextBuilder newText();

    /** Ends the undo step of every buffer. */
    void endUndoSteps();
}
