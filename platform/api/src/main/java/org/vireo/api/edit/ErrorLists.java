package org.vireo.api.edit;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.window.Window;

/** The lists of places that the user walks with {@code :cnext} and {@code :lnext}. */
@ProviderType
public interface ErrorLists {
    /** The editor's own. */
    Stack quickfix();

    /** A window's location lists. */
    Stack locations(Window window);

    /** The latest lists, of which one is in use. Entries are counted from 0. */
    @ProviderType
    interface Stack {
        /** Starts a list, and leaves the one before to {@code :colder}. The cursor stays where it is. */
        void push(String title, List<Entry> entries);

        /** Gives the list in use other entries, as a source that keeps it up to date does. */
        void replace(String title, List<Entry> entries);

        void add(List<Entry> entries);

        /** Empty if there is no list. */
        String title();

        /** Each at the line that edits have moved it to. */
        List<Entry> entries();

        /** The entry that was last gone to, or else the first that names a place. */
        int current();

        void goTo(int index);

        /** Shows the list in a window, and goes to that. */
        void open();

        void close();
    }

    /**
     * A place, and what there is to say about it.
     *
     * @param file null for a line of text that names no place
     * @param line counted from 1; 0 for the file as a whole
     * @param column in bytes, from 1; 0 for the line's first non-blank
     */
    record Entry(@Nullable Path file, long line, long column, Kind kind, String text) {}

    /** How grave an entry is. */
    enum Kind {
        PLAIN,
        ERROR,
        WARNING,
        INFO,
        NOTE
    }
}
