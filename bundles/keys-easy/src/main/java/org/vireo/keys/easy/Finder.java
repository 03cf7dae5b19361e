package org.vireo.keys.easy;

import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Caret;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Finds and replaces plain text. */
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

    void replace() {
        Questions questions = new Questions(editor);
        questions
                .line("Replace: ", "find")
                .map(this::use)
                .ifPresent(pattern ->
                        questions.line("With: ", "replace").ifPresent(with -> replace(pattern, Text.of(with))));
    }

    /** Goes from the cursor to the end, and on from the top. */
    private void replace(Pattern pattern, Text with) {
        Window window = editor.get(Windows.class).current();
        long start = editor.get(Caret.class).selected().map(Span::from).orElse(window.cursor());
        long[] replaced = {0};
        try {
            int answer = replaceIn(new Span(start, window.buffer().text().length()), pattern, with, 'y', replaced);
            replaceIn(new Span(0, start), pattern, with, answer, replaced);
        } finally {
            window.select(null);
        }
        editor.get(Messages.class).info(replaced[0] + " replaced");
    }

    /** Returns the last answer, which may have been for all that follow. */
    private int replaceIn(Span part, Pattern pattern, Text with, int lastAnswer, long[] replaced) {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        int answer = lastAnswer;
        long at = part.from();
        long end = part.to();
        while (answer == 'y' || answer == 'n') {
            Optional<Match> next = pattern.matcher(buffer.text()).first(at, end);
            if (next.isEmpty()) {
                return answer;
            }
            Match match = next.get();
            select(match);
            answer = new Questions(editor).choose("Replace this one? Yes, No, All, Esc to stop", "yna");
            at = answer == 'n' ? Math.max(match.end(), match.start() + 1) : match.start();
            if (answer == 'y') {
                buffer.replace(match.start(), match.end(), with);
                at += with.length() + (match.end() == match.start() ? 1 : 0);
                end += with.length() - (match.end() - match.start());
                editor.get(Windows.class).current().moveTo(match.start() + with.length());
                replaced[0]++;
            }
        }
        if (answer == 'a') {
            replaced[0] += replaceAll(buffer, new Span(at, end), pattern, with);
        }
        return answer;
    }

    private long replaceAll(Buffer buffer, Span part, Pattern pattern, Text with) {
        Pattern.Matcher matcher = pattern.matcher(buffer.text());
        long count = 0;
        try (Buffer.Batch batch = buffer.batch()) {
            for (Optional<Match> next = matcher.first(part.from(), part.to()); next.isPresent(); count++) {
                Match match = next.get();
                editor.cancellation().check(match.start(), part.to());
                batch.replace(match.start(), match.end(), with);
                next = matcher.first(Math.max(match.end(), match.start() + 1), part.to());
            }
        }
        return count;
    }

    /** Nothing stands for the last search. */
    private Pattern use(String wanted) {
        return editor.get(Search.class)
                .use(wanted.isEmpty() ? "" : editor.get(Patterns.class).quote(wanted), Patterns.Case.BY_OPTIONS);
    }

    private void select(Match match) {
        Window window = editor.get(Windows.class).current();
        window.moveTo(Math.min(match.end(), window.buffer().text().length() - 1));
        window.select(new Selection(Shape.CHARACTERS, match.start(), true));
    }
}
