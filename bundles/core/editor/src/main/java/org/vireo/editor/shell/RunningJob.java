package org.vireo.editor.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.shell.Job;
import org.vireo.api.text.Text;

/** A program that runs beside the editor, with a thread for each of its streams and one that waits for its end. */
final class RunningJob implements Job {
    /** Small, since a listener that takes a piece line by line keeps keys waiting for that long. */
    private static final int PIECE_BYTES = 4096;

    private static final int PIECES_AHEAD = 16;
    private static final long MOST_UNREAD = 16 << 20;
    private static final int MOST_FAILURES = 3;

    /** How long a stream may be silent after the program's end before it is taken for held open by an orphan. */
    private static final long SILENCE_MILLIS = 200;

    private final Editor editor;
    private final Scheduler scheduler;
    private final Process child;
    private final String program;
    private final Job.Listener listener;
    private final Scope scope;
    private final Authority author;
    private final Subscription inScope;
    private final Semaphore room = new Semaphore(PIECES_AHEAD);

    /** An empty text ends the input. */
    private final BlockingQueue<Text> input = new LinkedBlockingQueue<>();

    private final AtomicLong unread = new AtomicLong();
    private volatile boolean closed;
    private volatile boolean killed;
    private boolean inputEnded;
    private int failures;

    RunningJob(Editor editor, Process child, String program, Job.Listener listener, Scope scope, Consumer<Job> gone) {
        this.editor = editor;
        this.child = child;
        this.program = program;
        this.listener = listener;
        this.scope = scope;
        scheduler = editor.get(Scheduler.class);
        author = editor.actors().authority();
        inScope = scope.add(() -> {
            closed = true;
            kill();
            room.release(2);
            gone.accept(this);
        });
    }

    void begin() {
        ProcessControl.background(this::feed);
        List<Reader> readers = List.of(
                new Reader(child.getInputStream(), listener::output),
                new Reader(child.getErrorStream(), listener::errors));
        readers.forEach(ProcessControl::background);
        ProcessControl.background(() -> {
            int status = ProcessControl.await(child);
            input.add(Text.EMPTY);
            readers.forEach(Reader::awaitEnd);
            scheduler.soon(() -> {
                try {
                    tell(() -> {
                        close();
                        listener.exited(status);
                    });
                } finally {
                    close();
                }
            });
        });
    }

    @Override
    public void write(Text text) {
        if (inputEnded) {
            throw new EditorException("The input of " + program + " has been closed");
        }
        if (text.isEmpty() || !child.isAlive()) {
            return;
        }
        if (unread.get() > MOST_UNREAD) {
            throw new EditorException(program + " has left over " + (MOST_UNREAD >> 20) + " MB of its input unread");
        }
        unread.addAndGet(text.length());
        input.add(text);
    }

    @Override
    public void end() {
        inputEnded = true;
        input.add(Text.EMPTY);
    }

    @Override
    public void kill() {
        killed = true;
        ProcessControl.kill(child);
    }

    @Override
    public void close() {
        inScope.close();
    }

    private void feed() {
        try (OutputStream out = child.getOutputStream()) {
            for (Text text = input.take(); !text.isEmpty(); text = input.take()) {
                text.forEachRun(out::write);
                out.flush();
                unread.addAndGet(-text.length());
            }
        } catch (IOException | InterruptedException closedEarly) {
            // A command such as head need not read all its input.
        }
    }

    private void tell(Runnable news) {
        if (closed) {
            return;
        }
        String name = scope instanceof PluginScope plugin ? program + " of " + plugin.name() : program;
        try {
            editor.actors().alone(author, () -> editor.guard(() -> "the job " + name, () -> scope.enter(news)));
            failures = 0;
        } catch (EditorException e) {
            if (closed || !(e instanceof Cancelled || ++failures == MOST_FAILURES)) {
                throw e;
            }
            // Whoever waits for its end must still hear of that.
            kill();
            throw new EditorException("The job " + name + " was stopped: " + e.getMessage());
        }
    }

    /** Passes a stream on in pieces, and stops reading while the editor is behind. */
    private final class Reader implements Runnable {
        private final InputStream stream;
        private final Consumer<Text> taker;
        private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

        /** Odd while it waits for the program. */
        private final AtomicLong reads = new AtomicLong();

        Reader(InputStream stream, Consumer<Text> taker) {
            this.stream = stream;
            this.taker = taker;
        }

        @Override
        public void run() {
            byte[] bytes = new byte[PIECE_BYTES];
            int held = 0;
            try (stream) {
                for (int count = read(bytes, held); count >= 0 && !closed; count = read(bytes, held)) {
                    int whole = wholeCharacters(bytes, held + count);
                    pass(Arrays.copyOf(bytes, whole));
                    held += count - whole;
                    System.arraycopy(bytes, whole, bytes, 0, held);
                }
                pass(Arrays.copyOf(bytes, held));
            } catch (IOException streamClosed) {
                // The program was killed.
            } finally {
                ended.complete(true);
            }
        }

        void awaitEnd() {
            long before;
            do {
                before = reads.get();
                ended.copy()
                        .completeOnTimeout(false, SILENCE_MILLIS, TimeUnit.MILLISECONDS)
                        .join();
            } while (!ended.isDone() && !killed && (before % 2 == 0 || before != reads.get()));
        }

        private int read(byte[] bytes, int from) throws IOException {
            reads.incrementAndGet();
            int count = stream.read(bytes, from, bytes.length - from);
            reads.incrementAndGet();
            return count;
        }

        private void pass(byte[] piece) {
            if (piece.length > 0 && !closed) {
                room.acquireUninterruptibly();
                scheduler.soon(() -> {
                    room.release();
                    if (!killed) {
                        tell(() -> taker.accept(Text.of(piece)));
                    }
                });
            }
        }
    }

    /** The length without a character of UTF-8 that is cut short at the end. */
    private static int wholeCharacters(byte[] bytes, int length) {
        for (int start = length - 1; start >= Math.max(0, length - 3); start--) {
            int lead = bytes[start] & 0xff;
            if ((lead & 0xc0) != 0x80) {
                int size = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
                return start + size > length ? start : length;
            }
        }
        return length;
    }
}
