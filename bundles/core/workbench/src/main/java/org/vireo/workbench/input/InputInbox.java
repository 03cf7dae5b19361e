package org.vireo.workbench.input;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.input.Keys;
import org.vireo.api.input.Personality;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;

/** Carries input from the interface's thread to the key queue, and is where the editor's thread waits for it. */
final class InputInbox implements UserInterface.Input {
    private static final long MILLIS_FOR_INTERRUPT = 1000;

    private final Editor editor;
    private final KeyQueue queue;
    private final Maps maps;
    private final Map<String, Runnable> pendingWork = new HashMap<>();
    /** The last key seen by the interface's thread. */
    private volatile int previousKey;

    /** How many ^C keys have been requested, and are not yet in the queue. A signal's request has no key. */
    private final AtomicInteger interruptsToCome = new AtomicInteger();

    private long arrivals;
    private Subscription announcingSize = () -> {};
    private @Nullable String endReason;

    InputInbox(Editor editor, KeyQueue queue, Maps maps) {
        this.editor = editor;
        this.queue = queue;
        this.maps = maps;
    }

    @Override
    public void typed(String keys) {
        int from = 0;
        for (int at = 0; at < keys.length(); at++) {
            boolean quoted = previousKey == Keys.control('V') || previousKey == Keys.control('Q');
            previousKey = keys.charAt(at);
            if (keys.charAt(at) == Keys.INTERRUPT && !quoted) {
                // Requested before it is posted, so that reading the key always clears the request.
                interruptsToCome.incrementAndGet();
                editor.cancellation().request();
                String through = keys.substring(from, at + 1);
                editor.post(() -> {
                    arrive(through);
                    interruptsToCome.decrementAndGet();
                });
                from = at + 1;
            }
        }
        deliver(keys.substring(from));
    }

    @Override
    public void typedEither(String exact, String plain) {
        editor.post(() -> arrive(maps.mentions(exact) || personalityTellsApart(exact.codePointAt(0)) ? exact : plain));
    }

    private boolean personalityTellsApart(int key) {
        return Personality.of(editor).filter(keys -> keys.tellsApart(key)).isPresent();
    }

    @Override
    public void perform(Runnable work) {
        editor.post(() -> {
            String keys = Actions.keysOfWork(arrivals);
            pendingWork.put(keys, work);
            arrive(keys);
        });
    }

    /** Does the work that some keys stand for, once: a macro that recorded them does nothing. */
    void runWork(String keys) {
        Runnable work = pendingWork.remove(keys);
        if (work != null) {
            work.run();
        }
    }

    @Override
    public void pointed(Pointer pointer) {
        deliver(Actions.keysOf(pointer));
    }

    @Override
    public Editor editor() {
        return editor;
    }

    @Override
    public void pasted(String text) {
        deliver(Keys.paste(text));
    }

    @Override
    public void unknown(String sequence) {
        editor.post(() -> {
            if (maps.mentions(sequence)) {
                arrive(sequence);
            }
        });
    }

    @Override
    public void resized() {
        editor.post(() -> {
            editor.get(Screen.class).device().ifPresent(UserInterface.Device::invalidate);
            // At rest the windows have their new sizes, and a drag of the corner is one event.
            announcingSize.close();
            announcingSize = editor.get(Scheduler.class).soon(() -> fire("VimResized"));
        });
    }

    @Override
    public void focusChanged(boolean gained) {
        editor.post(() -> fire(gained ? "FocusGained" : "FocusLost"));
    }

    private void fire(String event) {
        editor.get(Events.class)
                .fire(event, editor.get(Windows.class).current().buffer().name());
    }

    @Override
    public void backgroundFound(Color.Rgb color) {
        editor.post(() -> editor.get(Faces.class).assumeBackground(color));
    }

    @Override
    public void ended(String reason) {
        editor.post(() -> endReason = reason);
    }

    /** Waits for keys beyond those queued. The screen is drawn only when there is nothing else to do. */
    boolean awaitMore(long millis) {
        long before = arrivals;
        long started = System.nanoTime();
        while (arrivals == before && endReason == null) {
            if (!editor.runPosted(0)) {
                Screen screen = editor.get(Screen.class);
                screen.redraw();
                if (queue.isEmpty()) {
                    screen.device().ifPresent(UserInterface.Device::idle);
                }
                if (!editor.runPosted(millis - (System.nanoTime() - started) / 1_000_000)) {
                    break;
                }
            }
        }
        return arrivals != before;
    }

    /** Waits for a key while none is queued, and has the work done that is kept for such a time. Keys go first. */
    boolean awaitAtRest(long millis, Rest rest) {
        long started = System.nanoTime();
        boolean drawn = false;
        while (!hasInput()) {
            if (!drawn) {
                draw(rest);
            }
            if (rest.runDue(this::hasInput)) {
                draw(rest);
            }
            if (!queue.isEmpty() || endReason != null) {
                break;
            }
            editor.get(Screen.class).device().ifPresent(UserInterface.Device::idle);
            long left = millis - (System.nanoTime() - started) / 1_000_000;
            long pause = rest.millisToNext();
            drawn = !editor.runPosted(Math.min(left, pause));
            if (left <= 0 || (drawn && left <= pause)) {
                break;
            }
        }
        return !queue.isEmpty();
    }

    private void draw(Rest rest) {
        if (queue.isEmpty()) {
            rest.announceChanges();
        }
        if (queue.isEmpty()) {
            editor.get(Screen.class).redraw();
        }
    }

    /** Takes in all that has been posted, up to the first key. */
    private boolean hasInput() {
        while (queue.isEmpty() && endReason == null) {
            if (!editor.runPosted(0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a ^C has been typed, and is not yet in the queue. */
    boolean expectsInterrupt() {
        return interruptsToCome.get() > 0;
    }

    Quit quit() {
        return new Quit(1, String.valueOf(endReason));
    }

    /** Forgets what was typed up to the ^C that interrupted, and the request with it. */
    void dropThroughInterrupt() {
        editor.cancellation().clear();
        do {
            while (!queue.isEmpty()) {
                if (queue.take() == Keys.INTERRUPT) {
                    return;
                }
            }
        } while (interruptsToCome.get() > 0 && editor.runPosted(MILLIS_FOR_INTERRUPT));
    }

    private void deliver(String keys) {
        if (!keys.isEmpty()) {
            editor.post(() -> arrive(keys));
        }
    }

    private void arrive(String keys) {
        queue.append(keys, Authority.USER);
        arrivals++;
    }
}
