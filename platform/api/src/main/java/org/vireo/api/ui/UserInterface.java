package org.vireo.api.ui;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keys;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Text;

/** A way to show the grid and take keys, such as a terminal. */
public interface UserInterface extends Extension {
    /** Takes over the device, or throws an {@link EditorException} that says why it cannot. */
    Device open(Host host, Input input);

    /** An open interface. Only the editor's thread calls it. */
    interface Device extends AutoCloseable {
        int columns();

        int rows();

        void draw(Grid grid);

        /** Forgets what is on the screen, so that the next draw sends everything. */
        default void invalidate() {}

        default void bell() {}

        /** A bell that is seen and not heard. */
        default void flash() {}

        /** Whether it is a window of its own, rather than a terminal. */
        default boolean isGraphical() {
            return false;
        }

        /** Asks for its window to be raised and given the keyboard. A terminal may decline. */
        default void toFront() {}

        /** The number by which the window system knows its window; 0 if that is unknown. */
        default long windowId() {
            return 0;
        }

        /** Names its window, in any text. An empty title brings back the one that it had. */
        default void setTitle(String title) {}

        /** Offers text to the clipboard ({@code +}) or the primary selection ({@code *}), and says whether it could. */
        default boolean copy(char register, Text text) {
            return false;
        }

        /** What {@link #copy} or another program has put there, if the interface can find that out. */
        default Optional<Text> paste(char register) {
            return Optional.empty();
        }

        /**
         * Gives the user's terminal to a child process for a while.
         *
         * @param pause whether to wait for a key afterwards, so that its output can be read
         * @return false, with nothing run, if there is no terminal to give
         */
        default boolean lend(Consumer<ProcessBuilder.Redirect> useKeyboard, boolean pause) {
            return false;
        }

        /** Runs a child process whose streams are pipes, and lets it prompt on the terminal, as {@code sudo} does. */
        default <T> T share(Supplier<T> child) {
            return child.get();
        }

        /** What programs must find in their environment to fit this device. */
        default Map<String, String> variables() {
            return Map.of();
        }

        /** Stops the editor for the shell's job control, and returns when it is continued. */
        default void suspend() {
            throw new EditorException("This interface cannot be suspended");
        }

        /** Hears that all input so far is dealt with and drawn. */
        default void idle() {}

        @Override
        void close();
    }

    /** Where an interface sends what the user does. Any thread may call it. */
    @ProviderType
    interface Input {
        /** Keys as {@link Keys} codes them. */
        void typed(String keys);

        /**
         * A key with two spellings, such as {@link Keys#KEYPAD_PLUS}. The exact one needs a map or the personality to
         * want it.
         */
        default void typedEither(String exact, String plain) {
            typed(plain);
        }

        /** Queues work, such as a menu's, in turn with the keys. The key set reads it as a {@link Keys#ACTION}. */
        default void perform(Runnable work) {
            editor().post(work);
        }

        /** Queues a use of the mouse, in turn with the keys. The key set reads it as a {@link Keys#ACTION}. */
        default void pointed(Pointer pointer) {}

        /** The editor that the input goes to. Other threads than its own may only post to it. */
        Editor editor();

        /** Text that must not be taken for commands. */
        void pasted(String text);

        /** An escape sequence that stands for no known key. It counts only if a map wants it. */
        void unknown(String sequence);

        void resized();

        /** The user has turned to the editor, or away from it. */
        default void focusChanged(boolean gained) {}

        /** The terminal has told what colour its background is. */
        default void backgroundFound(Color.Rgb color) {}

        /** There will be no more input. */
        void ended(String reason);
    }
}
