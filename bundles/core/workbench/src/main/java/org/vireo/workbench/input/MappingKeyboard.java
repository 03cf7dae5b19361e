package org.vireo.workbench.input;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.input.Binding;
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
    private final Rest rest;
    private KeyQueue queue = main;
    private Binding.Prefix prefix = Binding.Prefix.NONE;
    private Authority lastAuthor = Authority.USER;

    /** Gathers the keys that are read, for {@link #keysReadBy}. */
    private @Nullable StringBuilder gathered;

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
        actions = editor.get(Actions.class);
        rest = new Rest(editor, inbox);
        timeouts = new Timeouts(settings);
        debugger = new MapDebugger(editor, main, inbox);
        animation = new Animation(editor);
    }

    @Override
    public MapMode mode() {
        return lastMode;
    }

    @Override
    public void startCommand() {
        rest.begin(false);
    }

    int restDuring(IntSupplier readKey) {
        Rest.Kind outer = rest.kind();
        rest.set(Rest.Kind.CHOICE);
        try {
            return readKey.getAsInt();
        } finally {
            rest.set(outer);
        }
    }

    @Override
    public int next(MapMode mode) {
        return next(mode, Binding.Prefix.NONE);
    }

    @Override
    public int next(MapMode mode, Binding.Prefix given) {
        lastMode = mode;
        if (mode == MapMode.INPUT && rest.kind() != Rest.Kind.CHOICE) {
            rest.begin(true);
        }
        Rest.Kind resting = rest.kind();
        for (int depth = 0; depth < DEEPEST_MAP; depth++) {
            // A map may stand for nothing, and work that is done at rest may read keys of its own.
            rest.set(resting);
            if (!awaitKey(Timeouts.FOR_EVER)) {
                return outOfKeys();
            }
            lastMode = mode;
            prefix = given;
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
        return QuotedKey.read(this);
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
    public boolean actionRepeats() {
        return actions.repeats(action);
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
        queue.prepend(replaying(key), 1, true, typed, lastAuthor);
        heard = typed;
        if (gathered != null) {
            gathered.setLength(Math.max(0, gathered.length() - replaying(key).length()));
        }
    }

    @Override
    public Optional<String> readRestOf(int first, Collection<String> names, boolean patient) {
        String start = Character.toString(first);
        String[] longest = {names.contains(start) ? start : ""};
        String[] seen = {start};
        Predicate<String> goesOn = more -> {
            seen[0] = start + more;
            longest[0] = names.contains(seen[0]) ? seen[0] : longest[0];
            return names.stream().anyMatch(name -> name.length() > seen[0].length() && name.startsWith(seen[0]));
        };
        boolean undecided = goesOn.test("");
        while (undecided && queue.scan(goesOn, true) && runDepth == 0) {
            undecided = inbox.awaitMore(
                    patient && seen[0].equals(start) && longest[0].isEmpty()
                            ? Timeouts.FOR_EVER
                            : timeouts.after(seen[0]));
        }
        longest[0].codePoints().skip(1).forEach(key -> take());
        return Optional.of(longest[0]).filter(name -> !name.isEmpty());
    }

    @Override
    public String keysReadBy(Runnable reader) {
        StringBuilder outer = gathered;
        StringBuilder own = new StringBuilder();
        gathered = own;
        try {
            reader.run();
            return own.toString();
        } finally {
            gathered = outer;
        }
    }

    @Override
    public void feed(String keys, long times, boolean mappable) {
        queue.prepend(keys, times, mappable, false, editor.actors().authority());
    }

    @Override
    public void typeAhead(String keys) {
        main.append(keys, editor.actors().authority());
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
        Rest.Kind resting = rest.kind();
        StringBuilder gathering = gathered;
        gathered = null;
        queue = new KeyQueue();
        runDepth++;
        try {
            feed(keys, 1, mappable);
            editor.actors().also(Authority.USER, reader);
        } finally {
            runDepth--;
            rest.set(resting);
            gathered = gathering;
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
        if (!queue.isEmpty() || runDepth > 0) {
            return !queue.isEmpty();
        }
        return rest.kind() == Rest.Kind.NONE ? inbox.awaitMore(millis) : inbox.awaitAtRest(millis, rest);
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
        return actions.add(
                new Binding(modes, keys, new Binding.Run(unused -> bound.run(), false), null, ""),
                editor.scopeOf(bound));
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
        rest.set(Rest.Kind.NONE);
        if (!typed) {
            editor.cancellation().check();
        }
        int key = queue.take();
        if (key == Keys.PASTE) {
            pasted = queue.takeThrough(Keys.PASTE_END);
        } else if (key == Keys.ACTION || key == Actions.BOUND) {
            action = actions.of(key, queue.takeThrough(Keys.ENTER), prefix);
            key = Keys.ACTION;
        }
        lastAuthor = queue.authorsOfTaken();
        editor.actors().involve(lastAuthor);
        if (gathered != null) {
            gathered.append(replaying(key));
        }
        if (typed && key == Keys.INTERRUPT) {
            editor.cancellation().clear();
        }
        // A macro that is being recorded would pass a plugin's keys off as the user's.
        if (typed && !heard && !lastAuthor.isLimited()) {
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
        StringBuilder gathering = gathered;
        gathered = null;
        try {
            keys.codePoints().forEach(key -> take());
        } finally {
            gathered = gathering;
        }
        debugger.expanded(mapping);
        animation.expanded(mapping);
        if (!actions.expand(mapping, prefix, worked -> feed(worked, 1, false))) {
            editor.actors().also(mapping.author(), () -> replace(keys, mapping, mode));
        }
    }

    private void replace(String keys, Mapping mapping, MapMode mode) {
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
