package org.vireo.modeless.easy;

import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Caret;
import org.vireo.api.edit.Finder;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The keys that find plain text and select it, or replace it. */
record SearchKeys(Editor editor) {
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

    /** One round of replacing: from the cursor to the end, and on from the top. */
    void replace() {
        Questions questions = new Questions(editor);
        questions
                .line("Replace: ", "find")
                .map(this::use)
                .ifPresent(pattern ->
                        questions.line("With: ", "replace").ifPresent(with -> replace(pattern, Text.of(with))));
    }

    private void replace(Pattern pattern, Text with) {
        Window window = editor.get(Windows.class).current();
        Caret caret = editor.get(Caret.class);
        Finder finder = caret.finder(pattern, (text, match) -> true);
        long start = caret.selected().map(Span::from).orElse(window.cursor());
        try {
            Finder.Replaced below =
                    finder.replace(new Span(start, window.buffer().text().length()), Long.MAX_VALUE, with, this::ask);
            Finder.Replaced above = finder.replace(
                    new Span(0, start),
                    Long.MAX_VALUE,
                    with,
                    match -> below.last() == Finder.Answer.ALL || below.last() == Finder.Answer.STOP
                            ? below.last()
                            : ask(match));
            editor.get(Messages.class).info((below.replaced() + above.replaced()) + " replaced");
        } finally {
            window.select(null);
        }
    }

    private Finder.Answer ask(Match match) {
        select(match);
        return switch (new Questions(editor).choose("Replace this one? Yes, No, All, Esc to stop", "yna")) {
            case 'y' -> Finder.Answer.YES;
            case 'n' -> Finder.Answer.NO;
            case 'a' -> Finder.Answer.ALL;
            default -> Finder.Answer.STOP;
        };
    }

    /** Nothing stands for the last search. */
    private Pattern use(String wanted) {
        return editor.get(Search.class).usePlain(wanted, Patterns.Case.BY_OPTIONS);
    }

    private void select(Match match) {
        Window window = editor.get(Windows.class).current();
        editor.get(Caret.class).moveTo(match.end());
        window.select(new Selection(Shape.CHARACTERS, match.start(), true));
    }
}
