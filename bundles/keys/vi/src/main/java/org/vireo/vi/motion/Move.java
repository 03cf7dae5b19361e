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
 * @param probe if positive, this only looks for an object, with that count: it ignores any selection, and moves nothing
 */
public record Move(Request request, Text text, long at, String operator, long probe) {
    Move(Request request, Text text, long at, String operator) {
        this(request, text, at, operator, 0);
    }

    public static Move fromCursor(Request request, String operator) {
        return new Move(request, request.vi().text(), request.vi().cursor(), operator);
    }

    Vi vi() {
        return request.vi();
    }

    long count() {
        return probe > 0 ? probe : request.count();
    }

    /** Moves the cursor before the motion has ended, as some of Vim's do even if they fail. */
    void leaveCursor(long offset) {
        if (probe == 0) {
            vi().moveTo(offset);
        }
    }

    void noteJump() {
        if (probe == 0) {
            vi().window().noteJump();
        }
    }

    Boundaries boundaries() {
        return vi().boundaries();
    }

    boolean hasOperator() {
        return !operator.isEmpty();
    }

    Optional<Selection> selection() {
        return probe > 0 ? Optional.empty() : vi().window().selection();
    }

    /** Whether the motion may end on a newline. */
    boolean reachesNewline() {
        return hasOperator() || selection().isPresent();
    }
}
