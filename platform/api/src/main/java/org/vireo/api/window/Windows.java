package org.vireo.api.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.EditorException;

/** The windows, in their tab pages. There is always a current one. */
@ProviderType
public interface Windows {
    Window current();

    /** Those of the current tab page, from the top left; on a {@link Desk}, from the oldest. */
    List<Window> visible();

    /** Those of every tab page. */
    List<Window> all();

    void focus(Window window);

    /** Runs work with a buffer current. Unless it is already, that is in a window that nobody sees. */
    void within(Buffer buffer, Runnable work);

    /** Opens a second window on the current buffer, and goes to it. Refuses if there is no room. */
    Window split(Split how);

    /** Opens a window for some work to fill, and closes it again if that fails. */
    default void split(Split how, Runnable fill) {
        Window from = current();
        Window added = split(how);
        try {
            fill.run();
        } catch (EditorException e) {
            close(added);
            focus(from);
            throw e;
        }
    }

    /** Sets the current window's height or, if a split of this kind would be side by side, its width. */
    void setSize(Split how, long size);

    /** Closes a window, with no regard for unsaved changes. Refuses to close the last. */
    void close(Window window);

    /** The current window of each tab page. */
    List<Window> tabs();

    /** How the windows of each tab page are laid out. */
    List<Tiling> tilings();

    /** Runs work with any tab page that it opens going after so many others. */
    void openingTabsAfter(int count, Runnable work);

    /** How a split of some kind would go now, under a command such as {@code :tab} or {@code :vertical}. */
    Split placed(Split asked);

    /** Changes the working directory. The current window and its tab page give up any that reaches less far. */
    void changeDirectory(Path directory, Reach reach);

    /** The directory that was given with just this reach, to a window, its tab page or the editor. */
    Optional<Path> directory(Window window, Reach reach);

    /** Shares out a screen of this size, less its last row. */
    void resize(int columns, int rows);

    /** Whether windows have status lines below them. */
    boolean hasStatusLines();

    /** Whether the first row of the screen names the tab pages. */
    boolean hasTabLine();

    /** The window that shows at a cell of the screen. Its status line, separator and border count as its own. */
    Optional<Window> at(int column, int row);

    /** Gives a visible window's text this much room, as far as the screen and its neighbours allow. */
    void setSize(Window window, int width, int height);

    /** Lets windows overlap from now on, each starting where it is. */
    Desk overlap(Desk.Look look);

    /** Ends overlapping. Windows that find no room go to tab pages of their own. */
    void tile();

    /** Present while windows overlap. */
    Optional<Desk> desk();

    /** Where a working directory is in force. A new window or tab page starts with that of the one before. */
    enum Reach {
        WINDOW,
        TAB,
        EDITOR
    }

    /** Where a new window goes. */
    enum Split {
        STACKED,
        SIDE_BY_SIDE,
        TAB
    }
}
