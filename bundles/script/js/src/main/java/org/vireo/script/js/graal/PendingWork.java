package org.vireo.script.js.graal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vireo.api.core.Subscription;

/** The timers and programs that will call a context's JavaScript again. */
final class PendingWork {
    private final Set<Entry> entries = new LinkedHashSet<>();

    /** What is pending. */
    enum Kind {
        TIMER,
        JOB,
        /** One of {@code vireo.run}, which a batch run waits for. */
        PROGRAM
    }

    private static final class Entry {
        final Kind kind;
        final Run startedIn;
        Subscription inScope = () -> {};

        Entry(Kind kind, Run startedIn) {
            this.kind = kind;
            this.startedIn = startedIn;
        }
    }

    /** Close the result when the work is done, or to end it. So does the end of its script. */
    Subscription add(Kind kind, Run startedIn, Subscription work) {
        Entry entry = new Entry(kind, startedIn);
        entries.add(entry);
        entry.inScope = startedIn.script.scope().add(() -> {
            entries.remove(entry);
            work.close();
        });
        return entry.inScope;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    boolean has(Kind kind) {
        return entries.stream().anyMatch(entry -> entry.kind == kind);
    }

    /** Whether a run, or what it led to, has a program running. */
    boolean hasProgramOf(Run run) {
        return entries.stream().anyMatch(entry -> entry.kind != Kind.TIMER && entry.startedIn.stemsFrom(run));
    }

    void endThatOf(Run run) {
        for (Entry entry : List.copyOf(entries)) {
            if (entry.startedIn.stemsFrom(run)) {
                entry.inScope.close();
            }
        }
    }
}
