package org.vireo.api.input;

import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.edit.Caret;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Extension;

/** A key set, such as vi. It is shared by all editors, so it keeps its state in a {@link Part}. */
public interface Personality extends Extension {
    /** The one that an editor has, unless its bundle is gone. */
    static Optional<Personality> of(Editor editor) {
        return editor.extensions()
                .find(Personality.class, editor.get(Options.class).global().get(OptionKeys.PERSONALITY));
    }

    /** Whether the one that an editor has {@link #isModeless}. */
    static boolean isModelessIn(Editor editor) {
        return of(editor).filter(Personality::isModeless).isPresent();
    }

    /** Reads one whole command from the keyboard, and carries it out. The editor calls this over and over. */
    void runCommand(Editor editor);

    /** Hears that it has become the editor's, after the start-up files and before its first command. */
    default void enter(Editor editor) {}

    /** Hears that another is taking over. It takes back what it did to the screen and the options. */
    default void leave(Editor editor) {}

    /** Whether the cursor is between characters, as a {@link Caret}, rather than on one. */
    default boolean isModeless() {
        return true;
    }

    /** Whether it wants a key such as {@link Keys#KEYPAD_PLUS} as that, rather than as the character on it. */
    default boolean tellsApart(int key) {
        return false;
    }

    /** Whether it can work with no screen, by lines from the {@link LineEditor}. A dumb terminal gets ex otherwise. */
    default boolean worksByLines() {
        return false;
    }

    /** Puts in Vireo's terms the command line of a program that was started under this personality's name. */
    default List<String> translate(List<String> arguments) {
        return arguments;
    }
}
