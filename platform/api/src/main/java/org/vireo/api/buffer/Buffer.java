package org.vireo.api.buffer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;

/** Text being edited. Unless it is empty, it ends with a newline, whatever its file's line ends are. */
@ProviderType
public interface Buffer {
    /** The name of a buffer that has been given none. */
    String NAMELESS = "[No Name]";

    int id();

    Optional<Path> file();

    void setFile(Path file);

    /** The name to show: the file's, unless it has been given another. */
    String name();

    Settings settings();

    /** A snapshot, which costs nothing and never changes. */
    Text text();

    /** Replaces a part. If the text would not end with a newline, one is added. */
    void replace(long from, long to, Text replacement);

    default void insert(long at, Text text) {
        replace(at, at, text);
    }

    default void delete(long from, long to) {
        replace(from, to, Text.EMPTY);
    }

    /** Starts many replacements that are applied as few changes. */
    Batch batch();

    /** Hears of each change just after it is made, those of undo included. */
    Subscription onChange(Consumer<Change> listener);

    /** A number that rises with each change, those of undo included. */
    long version();

    /** Makes a set of anchors, which lasts until it is closed or a scope ends. */
    <T> AnchorSet<T> anchors(Scope scope);

    Marks marks();

    UndoHistory history();

    /** Throws if the text may not be changed. Every change checks this; call it to fail before doing other work. */
    void requireModifiable();

    /** The key under which its files and its journal are written. */
    Optional<Secret> secret();

    void setSecret(@Nullable Secret secret);

    boolean isModified();

    void setModified(boolean modified);

    /** Where a window last had its cursor. Undo returns there, and so does a window that comes back. */
    Mark lastCursor();

    /** Replacements in ascending order, all in offsets of the text as it was at the start. */
    @ProviderType
    interface Batch extends AutoCloseable {
        void replace(long from, long to, Text replacement);

        /** Has the effect of making each of the edits in turn. */
        void replace(Edits edits);

        /** Applies what is still pending. */
        @Override
        void close();
    }
}
