package org.vireo.workbench.input;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.input.Keyboard;

/** The work that waits for a time, and for the editor to be at rest. Any thread may add to it. */
final class TaskQueue implements Scheduler {
    /** How long work may follow work before the screen is drawn. */
    private static final long SLICE_NANOS = 50_000_000;

    private static final long LONGEST_MILLIS = TimeUnit.DAYS.toMillis(36_500);
    private static final long POLL_MILLIS = 50;
    private static final int MOST_FAILURES = 3;

    private final Editor editor;
    private final long origin = System.nanoTime();
    private final NavigableSet<Task> waiting = new TreeSet<>();
    private long lastSerial;

    /** Whether the editor has been woken, and has not looked since. So work that floods in posts only once. */
    private boolean woken;

    private final class Task implements Comparable<Task> {
        final Runnable work;
        final Scope scope;
        final Authority author = editor.actors().authority();

        /** Negative if it runs once. */
        final long period;

        Subscription inScope = () -> {};
        boolean closed;
        long due;
        long serial;
        int failures;

        Task(Runnable work, long period) {
            this.work = work;
            this.period = period;
            scope = editor.scopeOf(work);
        }

        @Override
        public int compareTo(Task other) {
            return due == other.due ? Long.compare(serial, other.serial) : Long.compare(due, other.due);
        }
    }

    TaskQueue(Editor editor) {
        this.editor = editor;
    }

    @Override
    public Subscription soon(Runnable work) {
        return after(0, work);
    }

    @Override
    public Subscription after(long millis, Runnable work) {
        return start(new Task(work, -1), millis);
    }

    @Override
    public Subscription every(long millis, Runnable work) {
        return start(new Task(work, Math.max(1, millis)), millis);
    }

    @Override
    public int restDuring(IntSupplier readKey) {
        return ((MappingKeyboard) editor.get(Keyboard.class)).restDuring(readKey);
    }

    @Override
    public boolean runUntil(BooleanSupplier done, long mostMillis) {
        long started = now();
        while (!done.getAsBoolean()) {
            editor.cancellation().check();
            long left = mostMillis - (now() - started) / 1_000_000;
            Task task = takeDue();
            if (task != null) {
                run(task);
            }
            // A signal's request to stop wakes nobody.
            editor.runPosted(task != null ? 0 : Math.min(Math.min(left, POLL_MILLIS), millisToNext()));
            if (left <= 0) {
                return done.getAsBoolean();
            }
        }
        return true;
    }

    /** Runs what is due for a moment, asking before each piece whether to give way. */
    void runDue(BooleanSupplier giveWay) {
        long end = now() + SLICE_NANOS;
        while (now() < end && !editor.cancellation().isRequested() && !giveWay.getAsBoolean()) {
            Task task = takeDue();
            if (task == null) {
                return;
            }
            run(task);
        }
    }

    synchronized long millisToNext() {
        woken = false;
        return waiting.isEmpty() ? Timeouts.FOR_EVER : Math.max(0, (waiting.first().due - now() + 999_999) / 1_000_000);
    }

    private Subscription start(Task task, long millis) {
        task.inScope = task.scope.add(() -> drop(task));
        enqueue(task, millis);
        wake();
        return task.inScope;
    }

    private synchronized void enqueue(Task task, long millis) {
        if (!task.closed) {
            task.due = now() + Math.max(0, Math.min(millis, LONGEST_MILLIS)) * 1_000_000;
            task.serial = ++lastSerial;
            waiting.add(task);
        }
    }

    private synchronized void wake() {
        if (!woken) {
            woken = true;
            editor.post(() -> {});
        }
    }

    private synchronized void drop(Task task) {
        task.closed = true;
        waiting.remove(task);
    }

    private synchronized @Nullable Task takeDue() {
        return waiting.isEmpty() || waiting.first().due > now() ? null : waiting.pollFirst();
    }

    private void run(Task task) {
        String name = task.scope instanceof PluginScope plugin
                ? plugin.name()
                : Bundles.of(editor.extensions()).ownerOf(task.work.getClass()).orElse("an extension");
        boolean again = task.period >= 0;
        try {
            editor.actors()
                    .alone(
                            task.author,
                            () -> editor.guard(() -> "a timer of " + name, () -> task.scope.enter(task.work)));
            task.failures = 0;
        } catch (EditorException e) {
            boolean stopped = again && (e instanceof Cancelled || ++task.failures == MOST_FAILURES);
            again &= !stopped;
            editor.get(Messages.class)
                    .error(stopped ? "A timer of " + name + " was stopped: " + e.getMessage() : e.getMessage());
        } finally {
            if (again) {
                enqueue(task, task.period);
            } else {
                task.inScope.close();
            }
        }
    }

    private long now() {
        return System.nanoTime() - origin;
    }
}
