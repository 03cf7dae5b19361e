package org.vireo.testkit;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vireo.api.core.Editor;
import org.vireo.api.input.KeyNames;
import org.vireo.api.platform.Host;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.UserInterface;

/** An editor with a screen to assert on. Each action returns once the editor has dealt with it and drawn. */
public final class Headless implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final Semaphore idle = new Semaphore(0);
    private final CompletableFuture<UserInterface.Input> input = new CompletableFuture<>();
    private CompletableFuture<Platform.Outcome> outcome = new CompletableFuture<>();
    private volatile Grid grid = new Grid(80, 24);
    private volatile int columns = 80;
    private volatile int rows = 24;
    private volatile String title = "";

    /**
     * Whether the editor has got as far as the latest input. A pause before that follows other work, such as a
     * client's.
     */
    private volatile boolean reached = true;

    private volatile boolean ended;

    Headless() {}

    /** Types keys, written with names such as {@code <Esc>}. */
    public Headless type(String keys) {
        return act(to -> to.typed(KeyNames.parse(keys)));
    }

    /** Types keys without waiting, for a command that is to be interrupted. */
    public Headless start(String keys) {
        input.join().typed(KeyNames.parse(keys));
        return this;
    }

    /** Does work on the editor's thread with no key, so even within a half-typed command. If it throws, the test fails. */
    public Headless with(Consumer<Editor> work) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        act(to -> to.editor()
                .post(() -> done.completeAsync(
                        () -> {
                            work.accept(to.editor());
                            return true;
                        },
                        Runnable::run)));
        try {
            done.join();
        } catch (CompletionException e) {
            throw new AssertionError(String.valueOf(e.getCause()), e.getCause());
        }
        return this;
    }

    public Headless paste(String text) {
        return act(to -> to.pasted(text));
    }

    /** Presses the left button on a cell, counted from 0. */
    public Headless click(int column, int row) {
        return point(new Pointer(Pointer.Kind.CLICK, column, row, 1));
    }

    /** Moves to a cell with the button still down. */
    public Headless drag(int column, int row) {
        return point(new Pointer(Pointer.Kind.DRAG, column, row, 1));
    }

    /** Turns the wheel over a cell, by so many lines; negative is back. */
    public Headless wheel(int column, int row, int lines) {
        return point(new Pointer(Pointer.Kind.WHEEL, column, row, lines));
    }

    public Headless point(Pointer pointer) {
        return act(to -> to.pointed(pointer));
    }

    /** Runs code on the editor's thread, as a command of its own, with the whole API. */
    public Headless run(Consumer<Editor> work) {
        return act(to -> to.perform(() -> work.accept(to.editor())));
    }

    /** Waits for what timers or jobs will bring about. It fails if the screen never comes to pass a test. */
    public Headless await(Predicate<List<String>> shown) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!shown.test(screen())) {
            if (ended || System.nanoTime() - deadline > 0) {
                throw new AssertionError("The screen stayed:\n" + String.join("\n", screen()));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
        return this;
    }

    /** The title that the editor has given its window; empty for none. */
    public String title() {
        return title;
    }

    public Headless resize(int newColumns, int newRows) {
        columns = newColumns;
        rows = newRows;
        return act(UserInterface.Input::resized);
    }

    public Grid grid() {
        return grid;
    }

    /** The screen's rows, without trailing blanks. */
    public List<String> screen() {
        return IntStream.range(0, grid.rows()).mapToObj(grid::line).toList();
    }

    public String messageLine() {
        return grid.line(grid.rows() - 1);
    }

    /** Waits for the editor to end. */
    public Platform.Outcome outcome() {
        return outcome.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    /** Hangs up, unless the editor has ended. */
    @Override
    public void close() {
        if (!outcome.isDone()) {
            input.join().ended("hung up");
        }
        outcome();
    }

    void attach(CompletableFuture<Platform.Outcome> running) {
        outcome = running.whenComplete((result, failure) -> {
            input.completeExceptionally(
                    new IllegalStateException("The editor ended before it had a screen: " + result));
            ended = true;
            idle.release();
        });
        awaitIdle();
    }

    UserInterface asInterface(String name) {
        return new UserInterface() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Device open(Host host, Input opened) {
                input.complete(opened);
                return new GridKeeper();
            }
        };
    }

    private Headless act(Consumer<UserInterface.Input> action) {
        if (outcome.isDone()) {
            throw new IllegalStateException("The editor has ended: " + outcome());
        }
        reached = false;
        idle.drainPermits();
        action.accept(input.join());
        input.join().editor().post(() -> {
            idle.drainPermits();
            reached = true;
        });
        awaitIdle();
        return this;
    }

    private void awaitIdle() {
        try {
            if (!ended && !idle.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IllegalStateException("The editor is still busy");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for the editor", e);
        }
    }

    private final class GridKeeper implements UserInterface.Device {
        @Override
        public int columns() {
            return columns;
        }

        @Override
        public int rows() {
            return rows;
        }

        @Override
        public void draw(Grid drawn) {
            grid = drawn;
        }

        @Override
        public void setTitle(String given) {
            title = given;
        }

        @Override
        public void idle() {
            if (reached) {
                idle.release();
            }
        }

        @Override
        public void close() {}
    }
}
