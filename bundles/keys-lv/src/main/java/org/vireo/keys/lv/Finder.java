package org.vireo.keys.lv;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Finds and replaces plain strings. A search never goes round the end of the buffer. */
final class Finder {
    /** The count for "until the end of the buffer". */
    static final long ALL = Long.MAX_VALUE;

    private final Editor editor;
    private final Dialog dialog;
    private String wanted = "";
    private boolean wentForward = true;
    private @Nullable Runnable lastReplace;

    Finder(Editor editor, Dialog dialog) {
        this.editor = editor;
        this.dialog = dialog;
    }

    Runnable askFind(boolean forward, long count) {
        String string = askString(forward ? "Find" : "Find backward");
        return () -> find(string, forward, count);
    }

    Runnable askReplace(boolean asking, long count) {
        String string = askString("Replace");
        Text replacement = Text.of(withNewlines(dialog.line("With", "replacement")));
        lastReplace = () -> {
            window().buffer().requireModifiable();
            window().select(null);
            if (asking) {
                replaceAsking(string, replacement, count);
            } else {
                replace(string, replacement, count);
            }
        };
        return lastReplace;
    }

    void findAgain() {
        if (wanted.isEmpty()) {
            throw new EditorException("Nothing has been searched for");
        }
        find(wanted, wentForward, 1);
    }

    void replaceAgain() {
        if (lastReplace == null) {
            throw new EditorException("Nothing has been replaced");
        }
        lastReplace.run();
    }

    /** An empty answer means the last string. */
    private String askString(String prompt) {
        String typed = withNewlines(dialog.line(prompt + (wanted.isEmpty() ? "" : " [" + wanted + "]"), "find"));
        if (typed.isEmpty() && wanted.isEmpty()) {
            throw new Withdrawn();
        }
        wanted = typed.isEmpty() ? wanted : typed;
        return wanted;
    }

    /** On the prompt line a line break is a ^M, whether it was quoted or pasted. */
    private static String withNewlines(String typed) {
        return typed.replace('\r', '\n');
    }

    private void find(String string, boolean forward, long count) {
        wentForward = forward;
        Text text = window().buffer().text();
        Pattern.Matcher matcher = patternFor(string).matcher(text);
        long at = window().cursor();
        long found = 0;
        for (; found < count; found++) {
            Optional<Match> match = next(matcher, text, at, forward);
            if (match.isEmpty()) {
                break;
            }
            at = forward ? match.get().end() : match.get().start();
        }
        new Moves(editor).to(at);
        report(string, found, count, found + " found");
    }

    private void replace(String string, Text replacement, long count) {
        Buffer buffer = window().buffer();
        Text text = buffer.text();
        Pattern.Matcher matcher = patternFor(string).matcher(text);
        long at = window().cursor();
        long growth = 0;
        long found = 0;
        try (Buffer.Batch batch = buffer.batch()) {
            for (; found < count; found++) {
                Match match = next(matcher, text, at, true).orElse(null);
                if (match == null) {
                    break;
                }
                batch.replace(match.start(), match.end(), replacement);
                growth += replacement.length() - (match.end() - match.start());
                at = match.end();
            }
        }
        new Moves(editor).to(at + growth);
        report(string, found, count, found + " replaced");
    }

    private void replaceAsking(String string, Text replacement, long count) {
        Window window = window();
        Buffer buffer = window.buffer();
        Pattern pattern = patternFor(string);
        long at = window.cursor();
        long found = 0;
        long replaced = 0;
        for (; found < count; found++) {
            Text text = buffer.text();
            Match match = next(pattern.matcher(text), text, at, true).orElse(null);
            if (match == null) {
                break;
            }
            at = match.end();
            if (isAgreed(window, match)) {
                if (!text.equals(buffer.text())) {
                    throw new EditorException("The text has changed meanwhile");
                }
                buffer.replace(match.start(), match.end(), replacement);
                at = match.start() + replacement.length();
                replaced++;
            }
            window.moveTo(Math.max(0, Math.min(at, buffer.text().length() - 1)));
        }
        report(string, found, count, replaced + " of " + found + " replaced");
    }

    private boolean isAgreed(Window window, Match match) {
        Screen screen = editor.get(Screen.class);
        window.moveTo(match.start());
        screen.spotlight(new Span(match.start(), match.end()));
        try {
            return dialog.yes("OK to replace?");
        } finally {
            screen.spotlight(null);
        }
    }

    private void report(String string, long found, long count, String summary) {
        if (found == 0) {
            throw new EditorException("Not found: " + string);
        } else if (found < count && count != ALL) {
            throw new EditorException("Only " + summary);
        } else if (count > 1) {
            editor.get(Messages.class).info(summary);
        }
    }

    private Pattern patternFor(String string) {
        Patterns patterns = editor.get(Patterns.class);
        String source = Stream.of(string.split("\n", -1)).map(patterns::quote).collect(Collectors.joining("\\n"));
        return editor.get(Search.class).use(source, Patterns.Case.NEVER_SMART);
    }

    private Optional<Match> next(Pattern.Matcher matcher, Text text, long from, boolean forward) {
        Preferences preferences = editor.get(Stage.class).preferences();
        for (long at = from; ; ) {
            editor.cancellation().check(forward ? at : text.length() - at, text.length());
            Optional<Match> match = forward ? matcher.first(at, text.length()) : matcher.last(0, at);
            if (match.isEmpty() || preferences.accepts(text, match.get())) {
                return match;
            }
            at = forward ? Chars.next(text, match.get().start()) : match.get().start();
        }
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
