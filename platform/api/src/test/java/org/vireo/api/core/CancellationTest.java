package org.vireo.api.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class CancellationTest {
    private final Cancellation cancellation = new Cancellation();
    private final CompletableFuture<String> work = new CompletableFuture<>();

    @Test
    void workThatIsSetAsideShowsProgressAndGivesItsResult() {
        cancellation.progress().showOn(work::complete);
        assertThat(cancellation.aside(work::join)).startsWith("Working");
    }

    @Test
    void anInterruptEndsTheWaitAndNotTheWork() {
        cancellation.progress().showOn(line -> cancellation.request());
        assertThatThrownBy(() -> cancellation.aside(work::join)).isInstanceOf(Cancelled.class);
        assertThat(work.complete("late")).isTrue();
    }

    @Test
    void itsFailureIsTheCallers() {
        EditorException failure = new EditorException("No room");
        assertThatThrownBy(() -> cancellation.aside(() -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }
}
