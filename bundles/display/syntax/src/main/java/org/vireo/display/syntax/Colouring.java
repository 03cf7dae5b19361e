package org.vireo.display.syntax;

import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.display.syntax.lexer.Checkpoint;
import org.vireo.display.syntax.lexer.Lexer;
import org.vireo.display.syntax.lexer.Painting;
import org.vireo.display.syntax.lexer.State;

/**
 * The faces of one changing text in one language. Text far beyond what has been read gets a guess at once, while a
 * thread reads up to it. That thread holds the lock for a millisecond at a time, and keeps away while a frame is drawn.
 */
final class Colouring implements AutoCloseable {
    /** How much may be read while the user waits, until the text changes or the thread has caught up. */
    private static final long ALLOWANCE = 1 << 20;
    /** How much the thread reads at a time, and how much is always worth reading before settling for a guess. */
    private static final long SLICE = 1 << 13;

    /** A frame asks for each row in turn, and would wait for a slice each time if the thread came back between them. */
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    /** How much is painted at a time. After a change, little more than the screen is then read again. */
    private static final long STRETCH = 512;

    private static final int MOST_PAINTINGS = 1024;

    private final State initial;
    private final Cancellation cancellation;
    private final Runnable caughtUp;
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Lexer lexer = new Lexer();
    private final Checkpoints checkpoints;
    private final NavigableMap<Long, Painted> known = new TreeMap<>();
    private final NavigableMap<Long, Painted> guesses = new TreeMap<>();
    /** The offsets that the thread is to read up to. It ends when there are none. */
    private final NavigableSet<Long> wanted = new TreeSet<>();

    /** The snapshot that those are offsets in. */
    private Text snapshot = Text.EMPTY;

    private long allowance = ALLOWANCE;
    private volatile long lastAsked = System.nanoTime();
    private boolean threadRuns;
    private boolean closed;
    /** What stopped the thread, to be thrown where it can be reported. */
    private @Nullable RuntimeException failure;

    private record Painted(Painting painting, Checkpoint end) {}

    /** Starts with nothing read. {@code caughtUp} runs on the thread, whenever a guess can be put right. */
    Colouring(State initial, Cancellation cancellation, Runnable caughtUp) {
        this.initial = initial;
        this.cancellation = cancellation;
        this.caughtUp = caughtUp;
        checkpoints = new Checkpoints(lexer, initial);
    }

    void changed(Change change) {
        locked(() -> {
            checkpoints.note(change);
            guesses.clear();
            wanted.clear();
            allowance = ALLOWANCE;
        });
    }

    /** The right faces around an offset of the current text, however long they take. */
    Painting exact(Text text, long offset) {
        return withLock(() -> {
            settle(text);
            while (checkpoints.frontier() <= offset) {
                cancellation.check();
                checkpoints.extend(text, offset, SLICE);
            }
            return paintKnown(text, offset);
        });
    }

    /** The faces around an offset of the current text, at once: right if that is cheap, and else a guess. */
    Painting prompt(Text text, long offset) {
        return withLock(() -> {
            RuntimeException failed = failure;
            failure = null;
            if (failed != null) {
                throw failed;
            }
            settle(text);
            long frontier = checkpoints.frontier();
            if (offset - frontier < Checkpoints.SPACING) {
                return paintKnown(text, offset);
            }
            Map.Entry<Long, Painted> guessed = guesses.floorEntry(offset);
            if (guessed != null && guessed.getValue().painting().covers(offset)) {
                return guessed.getValue().painting();
            }
            checkpoints.extend(text, offset, offset - frontier < allowance ? allowance : SLICE);
            allowance -= checkpoints.frontier() - frontier;
            if (checkpoints.frontier() > offset) {
                return paintKnown(text, offset);
            }
            catchUp(text, offset);
            return guess(
                    text, offset, guessed == null ? null : guessed.getValue().end());
        });
    }

    /** Stops the thread for good. It reads nothing once this has returned. */
    @Override
    public void close() {
        locked(() -> {
            closed = true;
            wanted.clear();
        });
    }

    private void settle(Text text) {
        long unaltered = checkpoints.settle(text);
        if (unaltered == Long.MAX_VALUE) {
            return;
        }
        known.tailMap(unaltered, true).clear();
        while (!known.isEmpty() && known.lastEntry().getValue().end().offset() > unaltered) {
            known.pollLastEntry();
        }
    }

    /** Paints on, a stretch at a time, from the nearest place where the state is certain. */
    private Painting paintKnown(Text text, long offset) {
        Map.Entry<Long, Painted> nearest = known.floorEntry(offset);
        if (nearest != null && nearest.getValue().painting().covers(offset)) {
            return nearest.getValue().painting();
        }
        Checkpoint start = checkpoints.floor(Math.min(offset, checkpoints.frontier()));
        if (nearest != null && nearest.getValue().end().offset() > start.offset()) {
            start = nearest.getValue().end();
        }
        while (true) {
            Painting painting = new Painting(start.offset());
            Checkpoint end = lexer.advance(text, start, start.offset() + STRETCH, painting);
            remember(known, start.offset(), new Painted(painting, end));
            if (end.offset() > offset || end.offset() >= text.length()) {
                return painting;
            }
            start = end;
        }
    }

    /** Reads from a checkpoint in doubt or an earlier guess, if either is near, and else as if a file began nearby. */
    private Painting guess(Text text, long offset, @Nullable Checkpoint earlierGuess) {
        long near = offset - 3L * Checkpoints.SPACING;
        Checkpoint start = checkpoints.floor(offset);
        if (start.offset() < near && earlierGuess != null && earlierGuess.offset() >= near) {
            start = earlierGuess;
        } else if (start.offset() < near) {
            long lineEnd = near + text.slice(near, offset).lineEnd(0);
            start = new Checkpoint(lineEnd < offset ? lineEnd + 1 : near, initial);
        }
        Painting painting = new Painting(start.offset());
        Checkpoint end = lexer.advance(text, start, offset + Checkpoints.SPACING, painting);
        remember(guesses, start.offset(), new Painted(painting, end));
        return painting;
    }

    private void catchUp(Text text, long offset) {
        if (closed) {
            return;
        }
        snapshot = text;
        wanted.add(offset);
        if (!threadRuns) {
            threadRuns = true;
            Thread thread = new Thread(this::readInBackground, "vireo-syntax");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void readInBackground() {
        // After a ^C the guesses stay, so nothing asks again until the view moves on or the text changes.
        cancellation.during(() -> locked(wanted::clear), () -> {
            boolean more = true;
            while (more) {
                while (System.nanoTime() - lastAsked < PAUSE_NANOS) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                }
                lock.lock();
                try {
                    more = readSlice();
                } finally {
                    lock.unlock();
                }
            }
            return more;
        });
    }

    private boolean readSlice() {
        threadRuns = !wanted.isEmpty();
        if (!threadRuns) {
            snapshot = Text.EMPTY;
            return false;
        }
        try {
            checkpoints.extend(snapshot, wanted.last(), SLICE);
        } catch (RuntimeException e) {
            failure = e;
            wanted.clear();
            caughtUp.run();
        }
        Set<Long> reached = wanted.headSet(checkpoints.frontier());
        if (!reached.isEmpty()) {
            reached.clear();
            allowance = ALLOWANCE;
            caughtUp.run();
        }
        return true;
    }

    private static <T> void remember(Map<Long, T> paintings, long start, T painting) {
        if (paintings.size() >= MOST_PAINTINGS) {
            paintings.clear();
        }
        paintings.put(start, painting);
    }

    private void locked(Runnable work) {
        withLock(() -> {
            work.run();
            return true;
        });
    }

    private <T> T withLock(Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lastAsked = System.nanoTime();
            lock.unlock();
        }
    }
}
