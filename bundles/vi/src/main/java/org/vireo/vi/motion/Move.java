package org.vireo.vi.motion;

import java.util.Optional;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/**
 * What a motion starts from.
 *
 * @param operator the pending operator's keys; empty if there is none
 */
public record Move(Request request, Text text, long at, String operator) {
    public static Move fromCursor(Request request, String operator) {
        return new Move(request, request.vi().text(), request.vi().cursor(), operator);
    }

    Vi vi() {
        return request.vi();
    }

    long count() {
        return request.count();
    }

    Boundaries boundaries() {
        return vi().boundaries();
    }

    boolean hasOperator() {
        return !operator.isEmpty();
    }

    Optional<Selection> selection() {
        return vi().window().selection();
    }

    /** Whether the motion may end on a newline. */
    boolean reachesNewline() {
        return hasOperator() || selection().isPresent();
    }
}
