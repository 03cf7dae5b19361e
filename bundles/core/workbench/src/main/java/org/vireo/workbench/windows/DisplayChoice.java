package org.vireo.workbench.windows;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Which display mode a window is in: its buffer's {@code bufdisplay}, unless the user has chosen another. */
final class DisplayChoice {
    static final String NORMAL = "normal";

    private final Editor editor;
    private final Window window;
    private @Nullable String chosen;
    private @Nullable DisplayMode dropped;
    private String announced = NORMAL;

    DisplayChoice(Editor editor, Window window) {
        this.editor = editor;
        this.window = window;
    }

    /** The first word of a setting such as {@code syntax java}. */
    static String nameIn(String setting) {
        int blank = setting.indexOf(' ');
        return blank < 0 ? setting : setting.substring(0, blank);
    }

    static String argumentIn(String setting) {
        return setting.substring(nameIn(setting).length()).strip();
    }

    /** What the buffer starts in. */
    String preferred() {
        String setting = window.settings().get(OptionKeys.BUFDISPLAY).strip();
        return setting.isEmpty() ? NORMAL : setting;
    }

    /** The setting asked for, whether or not a bundle provides its mode just now. */
    String wanted() {
        if (chosen != null) {
            return chosen;
        }
        String preferred = preferred();
        if (!window.settings().get(OptionKeys.INITIALSYNTAX)
                || nameIn(preferred).equals("syntax")) {
            return preferred;
        }
        return preferred.equals(NORMAL) || preferred.equals("hex") ? "syntax" : "syntax " + nameIn(preferred);
    }

    /** The wanted mode, unless it is missing or was dropped. An updated bundle's gets a fresh chance. */
    @SuppressWarnings("ReferenceEquality") // The new one may be equal to the old.
    Optional<DisplayMode> mode() {
        Optional<DisplayMode> found = editor.extensions().find(DisplayMode.class, nameIn(wanted()));
        return found.isPresent() && found.get() == dropped ? Optional.empty() : found;
    }

    /** The setting in force. */
    String actual() {
        return mode().isPresent() ? wanted() : NORMAL;
    }

    void choose(String setting) {
        chosen = setting;
        dropped = null;
        editor.get(Events.class).fire("DisplayLeave", announced);
        enter();
    }

    void followBuffer() {
        chosen = null;
        dropped = null;
    }

    void drop(@Nullable DisplayMode mode) {
        if (mode == null) {
            chosen = NORMAL;
        }
        dropped = mode;
        // This may be the middle of a frame, where no autocommand should run.
        editor.post(this::announce);
    }

    void copy(DisplayChoice other) {
        chosen = other.chosen;
        dropped = other.dropped;
        announced = other.announced;
    }

    /** Fires the events for a change of mode, if there was one and they would be about this window. */
    void announce() {
        if (window.id() != EditorWindow.UNSEEN
                && !announced.equals(name())
                && window.equals(editor.get(Windows.class).current())) {
            editor.get(Events.class).fire("DisplayLeave", announced);
            enter();
        }
    }

    private void enter() {
        announced = name();
        editor.get(Events.class).fire("DisplayEnter", announced);
    }

    private String name() {
        return dropped == null ? nameIn(wanted()) : NORMAL;
    }
}
