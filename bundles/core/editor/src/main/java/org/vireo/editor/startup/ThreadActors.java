package org.vireo.editor.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Actors;
import org.vireo.api.core.Authority;
import org.vireo.api.core.PluginScope;

/** Whom each thread works for. A display mode runs on a thread of its own, and its plugin's limits must go with it. */
final class ThreadActors implements Actors {
    private final Thread owner = Thread.currentThread();
    private final State ofOwner = new State();

    @SuppressWarnings("ThreadLocalUsage") // Each editor needs its own.
    private final ThreadLocal<State> ofOthers = ThreadLocal.withInitial(State::new);

    private static final class State {
        @Nullable
        PluginScope acting;

        Authority atStart = Authority.USER;
        Authority now = Authority.USER;
    }

    @Nullable
    PluginScope acting() {
        return state().acting;
    }

    @Override
    public Authority authority() {
        return state().now;
    }

    @Override
    public void also(Authority author, Runnable work) {
        run(acting(), authority().and(author), work);
    }

    @Override
    public void alone(Authority author, Runnable work) {
        run(null, author, work);
    }

    @Override
    public void involve(Authority author) {
        state().now = authority().and(author);
    }

    @Override
    public void release() {
        State state = state();
        state.now = state.atStart;
    }

    <T> T call(@Nullable PluginScope acting, Authority authority, Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        run(acting, authority, () -> result.add(work.get()));
        return result.get(0);
    }

    void run(@Nullable PluginScope acting, Authority authority, Runnable work) {
        State state = state();
        PluginScope outer = state.acting;
        Authority atStart = state.atStart;
        Authority now = state.now;
        state.acting = acting;
        state.atStart = authority;
        state.now = authority;
        try {
            work.run();
        } finally {
            state.acting = outer;
            state.atStart = atStart;
            state.now = now;
        }
    }

    private State state() {
        return Thread.currentThread().equals(owner) ? ofOwner : ofOthers.get();
    }
}
