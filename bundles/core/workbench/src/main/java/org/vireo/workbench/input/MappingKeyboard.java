package org.vireo.workbench.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;

/** Feeds the editor keys, applying maps on the way. */
final class MappingKeyboard implements Keyboard {
    /** How many maps may follow one another without giving a key. */
    private static final int DEEPEST_MAP = 1000;

    private static final int DEEPEST_RUN = 100;

    private final Editor editor;
    private final Maps maps;
    private final Settings settings;
    private final KeyQueue main = new KeyQueue();
    private final InputInbox inbox;
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final Actions actions;
    private final Timeouts timeouts;
    private final MapDebugger debugger;
    private final Animation animation;
    private KeyQueue queue = main;
    private Action action = new Action("", () -> {});

    /** The display mode that the last typed key arrived under. */
    private String display = "";

    private MapMode lastMode = MapMode.COMMAND;
    private int runDepth;
    private String pasted = "";
    private boolean typed;
    /** Whether the next key is one that was put back, which listeners have heard of already. */
    private boolean heard;

    MappingKeyboard(Editor editor) {
        this.editor = editor;
        maps = editor.get(Maps.class);
        settings = editor.get(Options.class).global();
        inbox = new InputInbox(editor, main, maps);
        actions = new Actions(editor);
        timeouts = new Timeouts(settings);
        debugger = new MapDebugger(editor, main, inbox);
        animation = new Animation(editor);
    }

    @Override
    public MapMode mode() {
        return lastMode;
    }

    @Override
    public int next(MapMode mode) {
        lastMode = mode;
        for (int depth = 0; depth < DEEPEST_MAP; depth++) {
            if (!awaitKey(Timeouts.FOR_EVER)) {
                return outOfKeys();
            }
            if (queue.isNextTyped()) {
                announceDisplay();
            }
            MapTable table = maps.table(mode, false);
            String keys = table.isEmpty() || isPasting(mode) ? "" : longestMap(table);
            Optional<Mapping> found = table.find(keys);
            if (found.isEmpty()) {
                if (runDepth == 0 && isReplaying() && mode != MapMode.HISTORY && mode != MapMode.MOTION) {
                    animation.beforeKey();
                }
                return nextUnmapped();
            }
            expand(keys, found.get(), mode);
        }
        throw new EditorException("Recursive map");
    }

    @Override
    public int nextUnmapped() {
        if (runDepth == 0 && isReplaying()) {
            debugger.beforeKey();
        }
        return awaitKey(Timeouts.FOR_EVER) ? take() : outOfKeys();
    }

    @Override
    public String nextQuoted() {
        int first = nextUnmapped();
        if (first == Keys.PASTE) {
            return pasted;
        }
        if (Keys.isSpecial(first)) {
            return first == Keys.ACTION ? "" : KeyNames.format(first);
        }
        int prefix = "oOxXuU".indexOf(first);
        if (prefix < 0 && (first < '0' || first > '9')) {
            return Character.toString(first);
        }
        int radix = prefix < 0 ? 10 : prefix < 2 ? 8 : 16;
        int most = prefix < 2 ? 3 : prefix < 4 ? 2 : first == 'u' ? 4 : 8;
        long code = prefix < 0 ? first - '0' : 0;
        for (int digits = prefix < 0 ? 1 : 0; digits < most; digits++) {
            int key = nextUnmapped();
            if (key >= 0x80 || Character.digit(key, radix) < 0) {
                if (digits == 0) {
                    return Keys.isSpecial(key) ? "" : Character.toString(key);
                }
                unread(key);
                break;
            }
            code = code * radix + Character.digit(key, radix);
        }
        return Character.toString((int) Math.min(code, prefix < 4 ? 0xff : Character.MAX_CODE_POINT));
    }

    @Override
    public String pasted() {
        return pasted;
    }

    @Override
    public Action action() {
        return action;
    }

    @Override
    public Optional<Pointer> pointer() {
        return Actions.pointerOf(action.keys());
    }

    @Override
    public boolean wasTyped() {
        return typed;
    }

    @Override
    public void unread(int key) {
        queue.prepend(replaying(key), 1, true, typed);
        heard = typed;
    }

    @Override
    public void feed(String keys, long times, boolean mappable) {
        queue.prepend(keys, times, mappable, false);
    }

    @Override
    public void typeAhead(String keys) {
        main.append(keys);
    }

    @Override
    public boolean isReplaying() {
        return !queue.isNextTyped();
    }

    @Override
    public boolean isReplayingCommands() {
        return queue.isNextCommand();
    }

    @Override
    public void runWith(String keys, boolean mappable, Runnable reader) {
        if (runDepth == DEEPEST_RUN) {
            throw new EditorException(":normal is nested too deeply");
        }
        KeyQueue outer = queue;
        queue = new KeyQueue();
        runDepth++;
        try {
            feed(keys, 1, mappable);
            reader.run();
        } finally {
            runDepth--;
            queue = outer;
        }
    }

    @Override
    public boolean isExhausted() {
        return runDepth > 0 && queue.isEmpty();
    }

    @Override
    public boolean awaitKey(long millis) {
        if (runDepth == 0 && !isReplaying()) {
            debugger.rest();
            animation.rest();
        }
        return !queue.isEmpty() || (runDepth == 0 && inbox.awaitMore(millis));
    }

    @Override
    public void abandon() {
        queue.dropReplayed();
        if (editor.cancellation().isRequested()) {
            inbox.dropThroughInterrupt();
        }
    }

    @Override
    public Subscription onTyped(Consumer<String> listener) {
        listeners.add(listener);
        return editor.scopeOf(listener).add(() -> listeners.remove(listener));
    }

    @Override
    public Optional<Expansion> abbreviation(MapMode mode, String text) {
        return isPasting(mode) ? Optional.empty() : maps.abbreviation(mode, text);
    }

    private boolean isPasting(MapMode mode) {
        return (mode == MapMode.INPUT || mode == MapMode.HISTORY) && settings.get(OptionKeys.PASTE);
    }

    @Override
    public Subscription bind(Set<MapMode> modes, String keys, Runnable bound) {
        return actions.bind(modes, keys, bound);
    }

    @Override
    public UserInterface.Input input() {
        return inbox;
    }

    private int outOfKeys() {
        if (runDepth == 0) {
            throw inbox.quit();
        }
        typed = true;
        return Keys.ESCAPE;
    }

    private int take() {
        typed = queue.isNextTyped();
        if (!typed) {
            editor.cancellation().check();
        }
        int key = queue.take();
        if (key == Keys.PASTE) {
            pasted = queue.takeThrough(Keys.PASTE_END);
        } else if (key == Keys.ACTION || key == Actions.BOUND) {
            action = actions.of(key, queue.takeThrough(Keys.ENTER));
            key = Keys.ACTION;
        }
        if (typed && key == Keys.INTERRUPT) {
            editor.cancellation().clear();
        }
        if (typed && !heard) {
            for (Consumer<String> listener : listeners) {
                listener.accept(replaying(key));
            }
        }
        heard = heard && !typed;
        return Keys.plain(key);
    }

    /** The keys that give the last one again, with what it carries. */
    private String replaying(int key) {
        return key == Keys.PASTE ? Keys.paste(pasted) : key == Keys.ACTION ? action.keys() : Character.toString(key);
    }

    /** Lets autocommands change the maps when a key arrives under another display mode than the last one did. */
    private void announceDisplay() {
        String value = editor.get(Windows.class).current().settings().get(OptionKeys.DISPLAY);
        String now = Words.first(value);
        String old = display;
        if (!now.equals(old)) {
            display = now;
            if (!old.isEmpty()) {
                editor.get(Events.class).fire("DispMapLeave", old);
            }
            editor.get(Events.class).fire("DispMapEnter", now);
        }
    }

    /** The longest start of the waiting keys that is mapped; empty if there is none. */
    private String longestMap(MapTable table) {
        String[] longest = {""};
        String[] seen = {""};
        boolean undecided;
        do {
            undecided = queue.scan(start -> {
                Optional<Mapping> mapping = table.find(start);
                seen[0] = start;
                longest[0] = mapping.isPresent() ? start : longest[0];
                return mapping.filter(found -> found.has(Mapping.Flag.NOWAIT)).isEmpty() && table.hasLonger(start);
            });
        } while (undecided && !seen[0].isEmpty() && runDepth == 0 && inbox.awaitMore(timeouts.after(seen[0])));
        return longest[0];
    }

    private void expand(String keys, Mapping mapping, MapMode mode) {
        for (long left = keys.codePointCount(0, keys.length()); left > 0; left--) {
            take();
        }
        debugger.expanded(mapping);
        animation.expanded(mapping);
        String replacement = mapping.replacement();
        boolean mappable = !mapping.has(Mapping.Flag.NOREMAP) && settings.flag("remap");
        boolean asCommands = mapping.has(Mapping.Flag.VISUAL) && (mode == MapMode.INPUT || mode == MapMode.HISTORY);
        if (asCommands) {
            queue.startCommands();
        }
        // A map that starts with its own keys would never get anywhere, so its first is left alone.
        int fixed = replacement.startsWith(keys) ? Character.charCount(keys.codePointAt(0)) : 0;
        feed(replacement.substring(fixed), 1, mappable);
        feed(replacement.substring(0, fixed), 1, false);
        if (asCommands && !replacement.isEmpty()) {
            feed(Character.toString(mode == MapMode.INPUT ? Keys.control('O') : Keys.INTERRUPT), 1, false);
        }
    }
}
