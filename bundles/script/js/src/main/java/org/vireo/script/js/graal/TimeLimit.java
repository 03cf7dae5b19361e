package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.Options;

/** Stops JavaScript that nobody asked for, and that does not return. It ticks only while there is some. */
final class TimeLimit {
    private static final long TICK_MILLIS = 100;

    private final Editor editor;
    private final List<Watched> watched = new ArrayList<>();
    private boolean ticking;

    private record Watched(Run run, long mostMillis, ScriptInterrupter interrupter) {}

    /** A run has taken too long. */
    static final class Overrun extends EditorException {
        private static final long serialVersionUID = 1;

        Overrun(String reason) {
            super(reason);
        }
    }

    TimeLimit(Editor editor) {
        this.editor = editor;
    }

    /** What a limited run calls is limited too, in whatever context. Once the result is closed, no more is done. */
    synchronized Subscription watch(Run run, ScriptInterrupter interrupter) {
        boolean limited = run.purpose.isLimited() || (run.purpose == Run.Purpose.COMMAND && !watched.isEmpty());
        long most = limited ? mostMillis() : 0;
        if (most == 0) {
            return () -> {};
        }
        Watched entry = new Watched(run, most, interrupter);
        watched.add(entry);
        if (!ticking) {
            tickLater();
        }
        return () -> unwatch(entry);
    }

    Overrun overrunOf(Run run) {
        return new Overrun(run.description() + " was stopped after " + mostMillis() + " ms (scripttime)");
    }

    private long mostMillis() {
        return editor.get(Options.class).global().number("scripttime");
    }

    private synchronized void unwatch(Watched entry) {
        watched.remove(entry);
    }

    private void tickLater() {
        ticking = true;
        CompletableFuture.delayedExecutor(TICK_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(this::tick);
    }

    /** Ticks are counted, not the clock, so that the time that the process spends stopped is not held against a run. */
    private synchronized void tick() {
        ticking = false;
        for (Watched entry : watched) {
            if (entry.run().charge(TICK_MILLIS) > entry.mostMillis()) {
                entry.interrupter().apply(new Expired(entry.run()));
            }
        }
        if (!watched.isEmpty()) {
            tickLater();
        }
    }

    /** Why a run is being unwound. Only the editor's thread may put that in words, as an {@link Overrun}. */
    static final class Expired extends EditorException {
        private static final long serialVersionUID = 1;

        final transient Run run;

        Expired(Run run) {
            super("");
            this.run = run;
        }
    }
}
