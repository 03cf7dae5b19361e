package org.vireo.vi.core;

import java.util.function.Supplier;
import org.vireo.api.buffer.Registers;
import org.vireo.api.event.Events;
import org.vireo.api.text.Chars;

/** Tells listeners which mode vi is in, by the names that Vim's {@code mode(1)} gives. */
public final class Modes {
    public static final String NORMAL = "n";

    private final Vi vi;
    private String now = NORMAL;
    private boolean hasLeftInsert;

    public Modes(Vi vi) {
        this.vi = vi;
    }

    public String now() {
        return now;
    }

    public void enter(String mode) {
        if (!mode.equals(now)) {
            String old = now;
            now = mode;
            if (vi.get(Events.class).isHeard("ModeChanged")) {
                vi.get(Events.class).fire("ModeChanged", old + ":" + mode);
            }
        }
    }

    /** The mode of the selection, or else a plain one. */
    public void enterBetweenCommands(String plain) {
        enter(vi.window()
                .selection()
                .map(selection -> switch (selection.shape()) {
                    case CHARACTERS -> "v";
                    case LINES -> "V";
                    case BLOCK -> "\026";
                })
                .orElse(plain));
    }

    /** Reads at a prompt, which is a mode of its own. */
    public <T> T prompting(Supplier<T> reader) {
        String outer = now;
        enter("c");
        try {
            return reader.get();
        } finally {
            enter(outer);
        }
    }

    /** As in Vim, a listener cannot move the cursor from where the typing is to start. */
    public void announceInsert() {
        vi.get(Registers.class).announce();
        long cursor = vi.cursor();
        fire("InsertEnter");
        if (vi.cursor() != cursor) {
            vi.moveTo(Chars.start(vi.text(), Math.min(cursor, vi.text().length() - 1)));
        }
    }

    /** The event waits for the command's end, since an insert into a block still has its other lines to fill. */
    public void noteInsertLeft(boolean announced) {
        hasLeftInsert = announced;
    }

    public void endCommand(String plain) {
        enterBetweenCommands(plain);
        vi.get(Registers.class).announce();
        if (hasLeftInsert) {
            hasLeftInsert = false;
            fire("InsertLeave");
        }
    }

    private void fire(String event) {
        if (vi.get(Events.class).isHeard(event)) {
            vi.get(Events.class).fire(event, vi.buffer().name());
        }
    }
}
