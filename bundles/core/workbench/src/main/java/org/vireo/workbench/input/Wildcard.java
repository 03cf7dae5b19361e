package org.vireo.workbench.input;

import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;

/** A run of Tabs on the command line, each of which does what its part of {@code wildmode} says. */
final class Wildcard {
    private static final Set<String> WORDS = Set.of("", "full", "longest", "list");

    private final Editor editor;
    private final Settings settings;
    private final LineEditor.Completions found;

    /** What cycling comes back to: what was typed, or the start that all matches share. */
    private String stem;

    /** Negative for the stem. */
    private int chosen = -1;

    private int presses;
    private boolean hasMenu;

    Wildcard(Editor editor, LineEditor.Completions found, String typed) {
        this.editor = editor;
        this.found = found;
        settings = editor.get(Options.class).global();
        stem = typed;
    }

    static void check(String wildmode) {
        if (!WORDS.containsAll(List.of(wildmode.split("[,:]", -1)))) {
            throw new EditorException("must be a comma list of full, longest and list, which : may join");
        }
    }

    static void list(Editor editor, List<String> candidates) {
        editor.get(Messages.class).print(String.join("  ", candidates));
    }

    /** Where in the line the word that is completed starts. */
    int from() {
        return found.from();
    }

    boolean hasMenu() {
        return hasMenu;
    }

    /** Tab. Returns the word as it now should be. */
    String press() {
        List<String> mode = mode(presses++);
        String before = stem;
        if (mode.contains("longest")) {
            stem = found.common().length() >= stem.length() ? found.common() : stem;
        } else if (mode.contains("full") || (mode.contains("") && chosen < 0)) {
            advance(1);
        }
        // A Tab that could add nothing lists at once, if the next one would.
        boolean stuck =
                mode.contains("longest") && stem.equals(before) && mode(presses).equals(List.of("list"));
        presses += stuck ? 1 : 0;
        if (mode.contains("list") || stuck) {
            list(editor, found.candidates());
        }
        return show(mode.contains("full"));
    }

    /** Goes to the next match, or the one before, whatever the mode. */
    String step(int by) {
        advance(by);
        return show(true);
    }

    private List<String> mode(int press) {
        String[] modes = settings.string("wildmode").split(",", -1);
        return List.of(modes[Math.min(press, modes.length - 1)].split(":", -1));
    }

    private void advance(int by) {
        chosen = Math.floorMod(chosen + 1 + by, found.candidates().size() + 1) - 1;
    }

    private String show(boolean cycling) {
        hasMenu |= cycling && settings.flag("wildmenu");
        if (hasMenu) {
            // The folder is on the command line already.
            int folder = found.common().lastIndexOf('/') + 1;
            editor.get(Menu.class)
                    .show(
                            found.candidates().stream()
                                    .map(name -> name.substring(folder))
                                    .toList(),
                            chosen);
        }
        return chosen < 0 ? stem : found.candidates().get(chosen);
    }
}
