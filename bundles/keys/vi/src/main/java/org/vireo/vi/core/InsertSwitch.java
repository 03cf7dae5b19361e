package org.vireo.vi.core;

import java.util.List;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;

/** What {@code :startinsert} and {@code :stopinsert} have asked for. It is done once the command that asked is over. */
public final class InsertSwitch {
    public static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                    "star[tinsert]",
                    ExCommand.Range.NONE,
                    "Start inserting once this command is over; with !, at the end of the line.",
                    call -> start(call, "i"),
                    ExCommand.Takes.BANG),
            ExCommand.of(
                    "startr[eplace]",
                    ExCommand.Range.NONE,
                    "Start replacing once this command is over; with !, at the end of the line.",
                    call -> start(call, "R"),
                    ExCommand.Takes.BANG),
            ExCommand.of(
                    "stopi[nsert]",
                    ExCommand.Range.NONE,
                    "Stop inserting once this command is over.",
                    call -> call.get(InsertSwitch.class).stop()));

    /** The key that is to start the insert; empty if none is wanted. */
    private String key = "";

    private boolean atEnd;
    private boolean stopping;

    private static void start(ExCall call, String key) {
        InsertSwitch wanted = call.get(InsertSwitch.class);
        wanted.key = key;
        wanted.atEnd = call.bang();
        wanted.stopping = false;
    }

    private void stop() {
        forget();
        stopping = true;
    }

    public void forget() {
        key = "";
        atEnd = false;
        stopping = false;
    }

    public boolean wantsStart() {
        return !key.isEmpty();
    }

    /** In normal mode: queues the key that starts the insert. */
    public void begin(Vi vi) {
        vi.get(Memory.class).endSelection(vi);
        vi.keyboard().feed(key, 1, false);
        takeStop(vi);
    }

    /** While inserting: goes to the line's end if that was asked for, and returns whether to stop. */
    public boolean takeStop(Vi vi) {
        boolean stops = stopping;
        if (atEnd) {
            vi.moveTo(vi.text().lineEnd(vi.cursor()));
        }
        forget();
        return stops;
    }
}
