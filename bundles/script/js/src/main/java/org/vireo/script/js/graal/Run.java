package org.vireo.script.js.graal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One entry into JavaScript. */
final class Run {
    final Script script;
    final Purpose purpose;

    /** Work that blocks, and so waits until the JavaScript has returned or awaits. */
    final Deque<Runnable> deferred = new ArrayDeque<>();

    /** Whether it is in its own code, rather than the editor's. */
    volatile boolean inScript;

    boolean ended;

    private final @Nullable Run cause;
    private final Supplier<String> description;
    private final AtomicLong steps = new AtomicLong();
    private final AtomicLong spentMillis = new AtomicLong();
    private long stepsSeen;

    /** Why JavaScript is running. */
    enum Purpose {
        /** The user is waiting for it, and can stop it. */
        COMMAND,
        /** Nobody has asked for it, so its time is limited. So is that of the next two. */
        UNASKED,
        /** A buffer is in the midst of a change. */
        LISTENING,
        /** The screen is being composed. */
        DRAWING,
        /** Like drawing, but under {@code displaytime}. */
        LAYOUT;

        boolean isLimited() {
            return this != COMMAND && this != LAYOUT;
        }

        boolean draws() {
            return this == DRAWING || this == LAYOUT;
        }
    }

    /**
     * @param cause the run that has called it, or that set its timer or started its job
     * @param description such as {@code x.js:3: the timer}
     */
    Run(Script script, Purpose purpose, @Nullable Run cause, Supplier<String> description) {
        this.script = script;
        this.purpose = purpose;
        this.description = description;
        Run living = cause;
        // Or a timer that sets itself again would make a chain without end.
        while (living != null && living.ended) {
            living = living.cause;
        }
        this.cause = living;
    }

    String description() {
        return description.get();
    }

    /** Whether it is, or stems from, a command that is still in progress. */
    boolean isForCommand() {
        return ended ? cause != null && cause.isForCommand() : purpose == Purpose.COMMAND;
    }

    boolean stemsFrom(Run other) {
        return equals(other) || (cause != null && cause.stemsFrom(other));
    }

    /** Notes that it is busy, although it may be in the editor's code whenever it is looked at. */
    void step() {
        steps.incrementAndGet();
    }

    /** The user has just answered it, so it is not stuck. */
    void restartClock() {
        spentMillis.set(0);
    }

    /** Adds some time, unless all of that went in one call of the editor's, such as a build. Gives the total. */
    long charge(long millis) {
        long now = steps.get();
        boolean busy = inScript || now != stepsSeen;
        stepsSeen = now;
        return spentMillis.addAndGet(busy ? millis : 0);
    }
}
