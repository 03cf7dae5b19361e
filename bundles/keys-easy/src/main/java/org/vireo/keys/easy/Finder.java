package org.vireo.keys.easy;

import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Caret;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Span;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Finds plain text, and selects it. */
record Finder(Editor editor) {
    void find() {
        new Questions(editor).line("Find: ", "find").ifPresent(wanted -> {
            use(wanted);
            again(true);
        });
    }

    /** Selects the next match, or the one before. */
    void again(boolean forward) {
        Window window = editor.get(Windows.class).current();
        Span from = editor.get(Caret.class).selected().orElse(new Span(window.cursor(), window.cursor()));
        select(editor.get(Search.class)
                .find(use(""), window.buffer().text(), forward ? from.to() : from.from(), forward));
    }

    /** Nothing stands for the last search. */
    Pattern use(String wanted) {
        return editor.get(Search.class)
                .use(wanted.isEmpty() ? "" : editor.get(Patterns.class).quote(wanted), Patterns.Case.BY_OPTIONS);
    }

    void select(Match match) {
        Window window = editor.get(Windows.class).current();
        window.moveTo(Math.min(match.end(), window.buffer().text().length() - 1));
        window.select(new Selection(Shape.CHARACTERS, match.start(), true));
    }
}
