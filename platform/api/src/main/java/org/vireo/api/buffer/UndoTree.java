package org.vireo.api.buffer;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.vireo.api.text.Change;

/**
 * A buffer's undo steps as a value, which means something only beside the text that it was taken from.
 *
 * @param steps oldest first. The first stands for the oldest text, and has no changes
 * @param current the number of the step that made the present text
 */
public record UndoTree(List<Step> steps, long current) {
    /**
     * One step.
     *
     * @param number rises with time
     * @param parent the number of the step whose text it changed
     * @param redone whether redo takes this one among its parent's
     * @param write the last write that saved its text, counted from 1; 0 if none has
     * @param cursor where that was before it
     * @param marks the marks that its next undo or redo puts back
     * @param options the same for options
     */
    public record Step(
            long number,
            long parent,
            boolean redone,
            Instant time,
            long write,
            long cursor,
            List<Change> changes,
            Map<Character, Long> marks,
            Map<String, Object> options) {}
}
