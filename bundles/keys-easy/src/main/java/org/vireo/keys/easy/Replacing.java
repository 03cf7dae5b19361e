package org.vireo.keys.easy;

import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Caret;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** One round of replacing plain text: from the cursor to the end, and on from the top. */
final class Replacing {
    private final Editor editor;
    private final Window window;
    private final Pattern pattern;
    private final Text with;

    /** The last answer, which may hold for all the matches that follow. */
    private int answer = 'y';

    private long replaced;

    private Replacing(Editor editor, Pattern pattern, Text with) {
        this.editor = editor;
        this.pattern = pattern;
        this.with = with;
        window = editor.get(Windows.class).current();
    }

    static void ask(Editor editor) {
        Questions questions = new Questions(editor);
        Optional<Pattern> pattern = questions.line("Replace: ", "find").map(new Finder(editor)::use);
        if (pattern.isPresent()) {
            questions
                    .line("With: ", "replace")
                    .ifPresent(with -> new Replacing(editor, pattern.get(), Text.of(with)).run());
        }
    }

    private void run() {
        long start = editor.get(Caret.class).selected().map(Span::from).orElse(window.cursor());
        try {
            replaceBetween(start, window.buffer().text().length());
            replaceBetween(0, start);
        } finally {
            window.select(null);
        }
        editor.get(Messages.class).info(replaced + " replaced");
    }

    private void replaceBetween(long from, long to) {
        Buffer buffer = window.buffer();
        long at = from;
        long end = to;
        while (answer == 'y' || answer == 'n') {
            Match match = pattern.matcher(buffer.text()).first(at, end).orElse(null);
            if (match == null) {
                return;
            }
            new Finder(editor).select(match);
            answer = new Questions(editor).choose("Replace this one? Yes, No, All, Esc to stop", "yna");
            at = answer == 'n' ? after(match) : match.start();
            if (answer == 'y') {
                long growth = with.length() - (match.end() - match.start());
                buffer.replace(match.start(), match.end(), with);
                window.moveTo(
                        Math.min(match.end() + growth, Math.max(0, buffer.text().length() - 1)));
                at = after(match) + growth;
                end += growth;
                replaced++;
            }
        }
        if (answer == 'a') {
            replaceAll(at, end);
        }
    }

    private void replaceAll(long from, long to) {
        Pattern.Matcher matcher = pattern.matcher(window.buffer().text());
        try (Buffer.Batch batch = window.buffer().batch()) {
            for (Optional<Match> next = matcher.first(from, to); next.isPresent(); replaced++) {
                Match match = next.get();
                editor.cancellation().check(match.start(), to);
                batch.replace(match.start(), match.end(), with);
                next = matcher.first(after(match), to);
            }
        }
    }

    /** The last search may have been a pattern of ex's, which can match nothing at all. */
    private static long after(Match match) {
        return Math.max(match.end(), match.start() + 1);
    }
}
