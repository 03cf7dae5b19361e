package org.vireo.vi;

import java.util.Map;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.vi.core.Request;

/** Keys that stand for the ex commands of other bundles. A count goes with them. */
final class ToolKeys {
    /** The count comes before these, as a number of times. */
    private static final Map<String, CommandCall> MOVES =
            Map.of("gs", Commands.SPELL_NEXT, "]c", Commands.DIFF_NEXT, "[c", Commands.DIFF_PREVIOUS);

    /** The count comes after these, as a buffer's number. */
    private static final Map<String, CommandCall> CHANGES = Map.of("do", Commands.DIFF_GET, "dp", Commands.DIFF_PUT);

    private ToolKeys() {}

    static boolean isMove(String keys) {
        return MOVES.containsKey(keys);
    }

    /** Returns false if the keys are none of these. */
    static boolean run(Request request, String keys) {
        long count = request.givenCount();
        if (MOVES.containsKey(keys)) {
            request.vi().run(MOVES.get(keys).counted(count));
        } else if (CHANGES.containsKey(keys)) {
            request.vi().run(CHANGES.get(keys).with(count == 0 ? "" : Long.toString(count)));
            request.markAsChange();
        } else {
            return false;
        }
        return true;
    }
}
