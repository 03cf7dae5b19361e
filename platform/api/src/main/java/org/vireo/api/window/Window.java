package org.vireo.api.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.option.Settings;

/** A view of a buffer, with a cursor of its own. */
@ProviderType
public interface Window {
    /** The goal column that stands for the end of every line. */
    long LINE_END = Long.MAX_VALUE;

    /** Its number, which no other window of this editor ever has. */
    int id();

    Buffer buffer();

    /** Shows another buffer, with no regard for unsaved changes: see {@link Workspace}. */
    void show(Buffer buffer);

    /** The buffer that was shown before this one. */
    Optional<Buffer> alternate();

    /** The name of the alternate file, which need not have been read. */
    Optional<Path> alternateFile();

    void setAlternateFile(Path file);

    /** Sets both the alternate buffer and the alternate file; null for none. */
    void setAlternate(@Nullable Buffer buffer, @Nullable Path file);

    Settings settings();

    long cursor();

    /** Moves the cursor, and forgets the goal column and any virtual columns. */
    void moveTo(long offset);

    /**
     * How many columns the cursor is right of the start of its character, inside a tab or beyond the line's end. Empty
     * unless it is placed by columns, as under {@code virtualedit}.
     */
    OptionalLong virtualColumns();

    void setVirtualColumns(long columns);

    /** The same for the anchor of the selection. Moving the anchor forgets it. */
    OptionalLong anchorVirtualColumns();

    void setAnchorVirtualColumns(long columns);

    /** The column that moving up and down aims for, if it is not simply the cursor's. */
    OptionalLong goalColumn();

    void setGoalColumn(long column);

    Optional<Selection> selection();

    void select(@Nullable Selection selection);

    /** Notes the cursor as a place to come back to, in the jump list and in the mark {@code '}. */
    void noteJump();

    /** After a command: if its jump ended where it began, or that line is gone, the mark {@code '} is as before. */
    void settleJump();

    /** Goes so many places along the jump list; negative is back. Returns whether there was one. */
    boolean followJumps(long steps);

    /**
     * The jump list, oldest first.
     *
     * @param index where the window is in it; its size, if at none of the places
     */
    record Jumps(List<Place> places, int index) {
        /** Somewhere that was jumped from. */
        public record Place(Buffer buffer, long offset) {}
    }

    Jumps jumps();

    void clearJumps();

    /** Runs work during which no window notes a jump. */
    void keepingJumps(Runnable work);

    /** Puts it in a display mode, named as for {@code :display}: any start of a name, and then perhaps an argument. */
    void display(String mode);

    Viewport viewport();

    /** Where its text is on the screen, without the status line. */
    Area area();
}
