package org.vireo.display.man.roff;

import java.util.EnumMap;
import java.util.Map;

/** Actions that wait for some lines of text, or for the end of the page. */
public final class Traps {
    /** What a trap is for. Setting one replaces any other of its kind. */
    public enum Kind {
        FONT,
        HEADING,
        ALIGNMENT,
        MACRO
    }

    private final Map<Kind, Trap> waiting = new EnumMap<>(Kind.class);
    private Runnable atEnd = () -> {};

    Traps() {}

    public void after(int lines, Kind kind, Runnable action) {
        waiting.put(kind, new Trap(lines, action));
    }

    void atEnd(Runnable action) {
        atEnd = action;
    }

    /** Counts a line of text. One that is joined to the next counts only for a font. */
    void endOfLine(boolean complete) {
        if (waiting.isEmpty()) {
            return;
        }
        for (Kind kind : Kind.values()) {
            Trap trap = complete || kind == Kind.FONT ? waiting.remove(kind) : null;
            if (trap != null && trap.lines > 1) {
                after(trap.lines - 1, kind, trap.action);
            } else if (trap != null) {
                trap.action.run();
            }
        }
    }

    void endOfPage() {
        atEnd.run();
    }

    private record Trap(int lines, Runnable action) {}
}
