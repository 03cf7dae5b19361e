package org.vireo.api.core;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user that a command is still running, once it has taken half a second. {@link Cancellation#check} drives
 * it, so a loop that obeys ^C needs to do nothing more.
 */
public final class Progress {
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int UNKNOWN = -1;

    private volatile @Nullable Display display;
    private boolean timing;
    private boolean showing;
    private long started;
    private long due;
    private long percent = UNKNOWN;

    private record Display(Thread thread, Consumer<String> line) {}

    Progress() {}

    /** Says where the calling thread's progress goes, if anywhere, and starts timing afresh. */
    public void showOn(@Nullable Consumer<String> line) {
        display = line == null ? null : new Display(Thread.currentThread(), line);
        restart();
    }

    /** Runs work during which the last row is another's, such as a child's that may be prompting there. */
    public <T> T hiddenDuring(Supplier<T> work) {
        Display shown = display;
        display = null;
        try {
            return work.get();
        } finally {
            display = shown;
        }
    }

    void restart() {
        timing = false;
        showing = false;
        percent = UNKNOWN;
    }

    void advance(long done, long total) {
        if (ownDisplay() != null) {
            percent = 100 * done / Math.max(1, total);
        }
    }

    /** Shows the line if it is due. Returns whether the user has been told that this thread is busy. */
    boolean tick() {
        Display own = ownDisplay();
        if (own == null) {
            return false;
        }
        long now = System.nanoTime();
        if (!timing) {
            timing = true;
            started = now;
            due = now + PATIENCE_NANOS;
        } else if (now - due >= 0) {
            showing = true;
            due = now + PERIOD_NANOS;
            own.line()
                    .accept("Working: " + (percent == UNKNOWN ? "" : percent + "%, ")
                            + TimeUnit.NANOSECONDS.toSeconds(now - started) + " s (^C stops)");
        }
        return showing;
    }

    private @Nullable Display ownDisplay() {
        Display now = display;
        return now != null && now.thread().equals(Thread.currentThread()) ? now : null;
    }
}
