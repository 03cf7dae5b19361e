package org.vireo.api.buffer;

import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/** A buffer's changes, grouped in steps. With {@code undolevels=0}, an undo undoes the last undo. */
@ProviderType
public interface UndoHistory {
    /** Ends the current step: the next change starts another. */
    void endStep();

    /** Starts a step although nothing changes, as a command that finds nothing to do does in Vim. */
    void touch();

    /** Sets one of the buffer's options as a part of the current step, so that undo and redo set it too. */
    void setOption(String name, Object value);

    /** Drops every step, so that the text as it is now is the oldest. */
    void forget();

    /** Undoes a step, and tells where the cursor belongs. Empty if there is none. */
    OptionalLong undo();

    OptionalLong redo();

    /** Goes to the text as it was so many steps later in time, or earlier, even if that is on an undone branch. */
    OptionalLong travel(long steps);

    /** Takes back the latest run of changes within one line, as a change of its own: vi's {@code U}. */
    OptionalLong restoreLine();
}
