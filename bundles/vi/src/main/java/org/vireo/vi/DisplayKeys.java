package org.vireo.vi;

import org.vireo.api.text.Lines;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** What the display mode has to say about keys and the cursor. */
final class DisplayKeys {
    private DisplayKeys() {}

    /** Runs a command whose meaning depends on the display mode, and returns whether it was one. */
    static boolean run(Request request, String name) {
        return false;
    }

    /** Brings the cursor to where it may rest after a command that began at an offset. */
    static void settle(Vi vi, long origin) {
        long settled = Lines.onCharacter(vi.text(), vi.cursor());
        if (vi.window().selection().isEmpty() && settled != vi.cursor()) {
            vi.moveKeepingGoal(settled);
        }
    }
}
