package org.vireo.vi;

import java.util.Map;
import org.vireo.vi.core.Request;

/** Keys that stand for the ex commands of other bundles. A count goes with them. */
final class ExKeys {
    /** The count comes before these, as a number of times. */
    private static final Map<String, String> MOVES = Map.of("gs", "spellnext", "]c", "diffnext", "[c", "diffprevious");

    /** The count comes after these, as a buffer's number. */
    private static final Map<String, String> CHANGES = Map.of("do", "diffget", "dp", "diffput");

    private ExKeys() {}

    static boolean isMove(String keys) {
        return MOVES.containsKey(keys);
    }

    /** Returns false if the keys are none of these. */
    static boolean run(Request request, String keys) {
        String count = request.writtenCount();
        if (MOVES.containsKey(keys)) {
            request.vi().ex(count + MOVES.get(keys));
        } else if (CHANGES.containsKey(keys)) {
            request.vi().ex(CHANGES.get(keys) + " " + count);
            request.markAsChange();
        } else {
            return false;
        }
        return true;
    }
}
