package org.vireo.api.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Span;

/** Composes windows, messages and the prompt into a grid. Until it is opened, messages go to the standard streams. */
@ProviderType
public interface Screen {
    void open(UserInterface.Device device);

    /** Closes the interface, if one is open. Messages go to the standard streams again. */
    void close();

    /** The open interface, if there is one. */
    Optional<UserInterface.Device> device();

    void redraw();

    /** Draws a line over the last row of the last frame. Another thread may call this while the editor's is stuck. */
    void alert(String line);

    /** Runs work once the next frame is out, so that the user does not wait for it. With no interface, it is posted. */
    void afterDrawing(Runnable work);

    /** Lets the user read output that is more than the message line holds. Call it between commands. */
    void page();

    /** Whether no command, prompt or pager is waiting for the rest of its keys. */
    default boolean isBetweenCommands() {
        return true;
    }

    /** Keeps output on the screen as a scrolling transcript, as ex mode wants, in place of paging it. */
    void setTranscript(boolean on);

    /** Puts a line being edited at the bottom, with the cursor at an index of it. */
    void showPrompt(String line, int cursor);

    void hidePrompt();

    /**
     * Names the mode, for {@code showmode}; empty for none.
     *
     * @param typing whether the cursor is between characters, rather than on one
     */
    void showMode(String mode, boolean typing);

    /**
     * Keeps a row between the windows and the message line. With no captions it goes.
     *
     * @deprecated show an {@link Overlay} at {@link Overlay.Place#LEGEND}
     */
    @Deprecated
    void showLegend(List<Caption> captions);

    /**
     * What {@link #showLegend} was last given.
     *
     * @deprecated closing an {@link Overlay} brings back the one under it
     */
    @Deprecated
    List<Caption> legend();

    /**
     * Shows text at the cursor, pushing the rest of the row aside; empty for none.
     *
     * @deprecated show an {@link Overlay} at {@link Overlay.Place#INLINE}
     */
    @Deprecated
    void showGhost(String text);

    /**
     * Makes the last row a status line, whose words are asked for at each frame; null ends that.
     *
     * @deprecated show an {@link Overlay} at {@link Overlay.Place#STATUS}
     */
    @Deprecated
    void showStatus(@Nullable Supplier<String> status);

    /**
     * Puts a list in a box over the windows, with one item marked unless its index is negative. With no items it goes.
     *
     * @deprecated use the {@link Picker}, or show an {@link Overlay}
     */
    @Deprecated
    void showList(String title, List<String> items, int chosen);

    /** Words in a face. */
    record Caption(String text, String face) {}

    /** Marks some text of the current window, such as a match to confirm; null for none. */
    void spotlight(@Nullable Span span);
}
