package org.vireo.vi.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.edit.CompletionSource;
import org.vireo.vi.core.Vi;

/** Asks the extensions' sources of completions. */
record OfferedCompletions(Vi vi) {
    /** How long ^N waits for them when there are other candidates to show meanwhile. */
    private static final long MOMENT_MILLIS = 150;

    /** How long it waits when there are none, or when the keys that follow it are there already. */
    private static final long PATIENCE_MILLIS = 3000;

    /**
     * Adds what they offer to a completion.
     *
     * @param late hears of an answer that comes after this has returned
     */
    @SuppressWarnings("FutureReturnValueIgnored") // An answer never fails.
    void addTo(Completion completion, Consumer<List<CompletionSource.Item>> late) {
        List<CompletionSource> sources = vi.editor().extensions().all(CompletionSource.class);
        if (sources.isEmpty()) {
            return;
        }
        CompletionSource.Request request = new CompletionSource.Request(vi.buffer(), vi.cursor(), completion.typed());
        List<CompletableFuture<List<CompletionSource.Item>>> answers = new ArrayList<>();
        sources.forEach(source -> answers.add(ask(source, request)));
        Scheduler scheduler = vi.get(Scheduler.class);
        // An answer from another thread must end the wait.
        CompletableFuture<?> all = CompletableFuture.allOf(answers.toArray(new CompletableFuture<?>[0]))
                .thenRun(() -> scheduler.soon(() -> {}));
        boolean unhurried = completion.candidates().isEmpty()
                || vi.keyboard().isReplaying()
                || !vi.keyboard().wasTyped();
        scheduler.runUntil(all::isDone, unhurried ? PATIENCE_MILLIS : MOMENT_MILLIS);
        List<CompletionSource.Item> items = new ArrayList<>();
        for (CompletableFuture<List<CompletionSource.Item>> answer : answers) {
            if (answer.isDone()) {
                items.addAll(answer.join());
            } else {
                answer.thenAccept(more -> scheduler.soon(() -> late.accept(more)));
            }
        }
        completion.add(items);
    }

    /** A source that fails is named, and offers nothing. */
    private CompletableFuture<List<CompletionSource.Item>> ask(
            CompletionSource source, CompletionSource.Request request) {
        CompletableFuture<List<CompletionSource.Item>> answer = new CompletableFuture<>();
        Scheduler scheduler = vi.get(Scheduler.class);
        BiConsumer<List<CompletionSource.Item>, @Nullable Throwable> settle = (items, failure) -> {
            if (failure != null) {
                Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
                scheduler.soon(() -> vi.get(Messages.class)
                        .error("The completion " + source.name() + " failed: "
                                + (cause == null ? failure : cause).getMessage()));
            }
            answer.complete(items == null ? List.of() : List.copyOf(items));
        };
        try {
            vi.editor()
                    .guard(
                            source,
                            () -> source.completer()
                                    .complete(vi.editor(), request)
                                    .whenComplete(settle));
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException e) {
            settle.accept(List.of(), e);
        }
        return answer;
    }
}
