package org.vireo.api.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiPredicate;
import org.vireo.api.core.Cancellation;

/** Works through the lines of a snapshot on all cores, a piece at a time, and hands back the results in order. */
public record Sweep(Text text, Cancellation cancellation) {
    private static final int PIECE_BYTES = 1 << 18;

    /** Only a very long line makes a piece larger than this. Such a piece is not copied into memory. */
    public static final int MOST_COPIED_BYTES = 4 << 20;

    /** What is done to each piece, on any thread. It is interrupted if its result is no longer wanted. */
    public interface Work<T> {
        /** {@code lines} are whole lines, which start at {@code offset} in the snapshot. */
        T on(Text lines, long offset);
    }

    private record Started<T>(Span piece, Future<T> result) {}

    /** Whether there are enough lines to repay starting threads. */
    public static boolean isWorthwhile(Span lines) {
        return lines.to() - lines.from() > 4L * PIECE_BYTES;
    }

    /** Gives each piece and its result to {@code take}, on the calling thread, for as long as that returns true. */
    public <T> void over(Span lines, Work<T> work, BiPredicate<Span, T> take) {
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService workers = Executors.newFixedThreadPool(cores, Sweep::worker);
        Deque<Started<T>> ahead = new ArrayDeque<>();
        try {
            for (long at = lines.from(); at < lines.to() || !ahead.isEmpty(); ) {
                while (at < lines.to() && ahead.size() < 2 * cores + 2) {
                    Span piece = new Span(at, Lines.next(text, Math.min(at + PIECE_BYTES, lines.to() - 1)));
                    ahead.add(new Started<>(piece, workers.submit(() -> work.on(linesOf(piece), piece.from()))));
                    at = piece.to();
                }
                Started<T> next = ahead.remove();
                cancellation.check(next.piece().from() - lines.from(), lines.to() - lines.from());
                if (!take.test(next.piece(), cancellation.await(next.result()))) {
                    return;
                }
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private Text linesOf(Span piece) {
        return piece.to() - piece.from() > MOST_COPIED_BYTES
                ? text.slice(piece.from(), piece.to())
                : Text.of(text.bytes(piece.from(), piece.to()));
    }

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(work, "vireo-sweep");
        thread.setDaemon(true);
        return thread;
    }
}
