package org.vireo.text.buffers;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vireo.api.buffer.UndoTree;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Change;

/** Links the steps of an {@link UndoTree}, and checks that each fits the length of the text that it would change. */
final class RestoredSteps {
    private RestoredSteps() {}

    /** Those that lead to the current one are applied. */
    static NavigableMap<Long, UndoStep> of(UndoTree tree, long textLength) {
        NavigableMap<Long, UndoStep> steps = new TreeMap<>();
        Map<Long, Long> growth = new HashMap<>();
        long leastLength = 0;
        for (UndoTree.Step value : tree.steps()) {
            UndoStep step = UndoStep.of(value);
            long grown = 0;
            if (!steps.isEmpty()) {
                require(value.number() > steps.lastKey() && steps.containsKey(value.parent()));
                UndoStep parent = requireNonNull(steps.get(value.parent()));
                step.parent = parent;
                parent.branches.add(step);
                parent.next = value.redone() ? step : parent.next;
                grown = requireNonNull(growth.get(parent.number));
            }
            for (Change change : value.changes()) {
                require(change.at() >= 0 && change.at() < Long.MAX_VALUE / 2);
                leastLength = Math.max(leastLength, change.oldEnd() - grown);
                grown += change.growth();
            }
            require(value.cursor() >= 0 && value.marks().values().stream().allMatch(offset -> offset >= 0));
            steps.put(step.number, step);
            growth.put(step.number, grown);
        }
        require(steps.containsKey(tree.current())
                && textLength - requireNonNull(growth.get(tree.current())) >= leastLength);
        for (UndoStep step = steps.get(tree.current()); step != null; step = step.parent) {
            step.applied = true;
        }
        return steps;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new EditorException("The undo steps do not fit the text");
        }
    }
}
