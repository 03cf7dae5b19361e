package org.vireo.api.buffer;

import java.time.Duration;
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

    /** The same, by a time from that of the step last made, undone or redone. It goes to the step nearest to that. */
    OptionalLong travelInTime(Duration time);

    /** The same, by writes of the file. Changes made since the last write count as one. */
    OptionalLong travelByWrites(long writes);

    /** Goes to the text that the step of some number made; 0 is the oldest. Empty if it is there already. */
    OptionalLong goTo(long number);

    /** Opens the last step again, so that the changes until it ends join it. It is an error just after an undo. */
    void reopenStep();

    /** Ends the current step, and gives them all. */
    UndoTree tree();

    /** Replaces every step. The caller must know that the tree was taken from just this text. */
    void restore(UndoTree tree);

    /** Takes back the latest run of changes within one line, as a change of its own: vi's {@code U}. */
    OptionalLong restoreLine();
}
