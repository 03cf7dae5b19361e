package org.vireo.api.input;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.UserInterface;

/** The queue of keys. Reading from an empty queue draws the screen, and runs posted work until a key comes. */
@ProviderType
public interface Keyboard {
    /** The next key, after the maps of a mode. */
    int next(MapMode mode);

    /** The same, for a key set that has read a count or a register, which a {@link Binding} is then told of. */
    int next(MapMode mode, Binding.Prefix prefix);

    /**
     * Says that the next key starts a command. Until it comes the editor is at rest, as it is whenever {@link
     * MapMode#INPUT} is read; and the authors of earlier keys have no hand in what follows.
     */
    void startCommand();

    /** The mode that {@link #next} was last asked for. */
    MapMode mode();

    /** The next key, never mapped. */
    int nextUnmapped();

    /** What follows ^V: a key as it is, or a character given by its decimal, octal or hex code. */
    String nextQuoted();

    /** The text of the {@link Keys#PASTE} that was just read. */
    String pasted();

    /** What the {@link Keys#ACTION} that was just read stands for. The reader runs it, and stays in its mode. */
    Action action();

    /** Whether the {@link Keys#ACTION} that was just read is a {@link Binding} that asks to be repeated. */
    boolean actionRepeats();

    /** The use of the mouse that the {@link Keys#ACTION} that was just read stands for, if it is one. */
    default Optional<Pointer> pointer() {
        return Optional.empty();
    }

    /** Whether the last key came from the user, rather than from a map, macro or repeat. */
    boolean wasTyped();

    /** Puts the last key back, to be read again. */
    void unread(int key);

    /**
     * The longest of some names that the key just read and those after it spell. The rest of it is read, and if there is
     * none, nothing is. More keys are waited for as for a map.
     *
     * @param patient whether the first key is nothing by itself, so that the second is waited for without limit
     */
    Optional<String> readRestOf(int first, Collection<String> names, boolean patient);

    /** Runs a reader, and returns the keys that it took, as they were after maps. */
    String keysReadBy(Runnable reader);

    /** Puts keys, so many times over, before all that are waiting. They keep the {@link org.vireo.api.core.Authority} of the caller. */
    void feed(String keys, long times, boolean mappable);

    /** Puts keys after all that are waiting, as if the user had typed them. A ^C among them interrupts nothing. */
    void typeAhead(String keys);

    /** Whether the next key is from a map, macro or repeat. */
    boolean isReplaying();

    /** Whether the next key is from a map flagged {@code visual}, whose keys are all commands. */
    boolean isReplayingCommands();

    /** Runs a reader on these keys alone. If it wants more, it gets escapes. */
    void runWith(String keys, boolean mappable, Runnable reader);

    /** Whether {@link #runWith} is in force, and its keys are used up. */
    boolean isExhausted();

    /** Whether a key is waiting, or comes within so long. */
    boolean awaitKey(long millis);

    /** Drops what maps and macros have queued; after an interruption, also what was typed before the ^C. */
    void abandon();

    /** Hears of each key that the user types, as it is read. */
    Subscription onTyped(Consumer<String> listener);

    /** The abbreviation that some typed text ends with, if the last key may expand one. */
    Optional<Expansion> abbreviation(MapMode mode, String typed);

    /**
     * Maps keys to an action, which runs on the editor's thread without leaving the mode. After an operator, an action
     * that moves the cursor or selects is its motion. Closing the binding brings back any map that it hid.
     */
    Subscription bind(Set<MapMode> modes, String keys, Runnable action);

    /** Where an interface sends its input. */
    UserInterface.Input input();

    /** A binding's or a {@code <Cmd>}'s work, and the keys that would run it again. */
    record Action(String keys, Runnable work) {}

    /** An abbreviation, and the keys that replace it. */
    record Expansion(String word, String keys, boolean mappable) {}
}
