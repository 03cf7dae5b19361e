package org.vireo.keys.lv;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Caret;
import org.vireo.api.edit.Finder;
import org.vireo.api.search.Match;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Finds and replaces plain strings. A search never goes round the end of the buffer. */
final class FindCommands {
    /** The count for "until the end of the buffer". */
    static final long ALL = Long.MAX_VALUE;

    private final Editor editor;
    private final Dialog dialog;
    private String wanted = "";
    private boolean wentForward = true;
    private @Nullable Runnable lastReplace;

    FindCommands(Editor editor, Dialog dialog) {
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
            replace(string, replacement, count, asking);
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
        Finder finder = finderFor(string);
        long at = window().cursor();
        long found = 0;
        for (; found < count; found++) {
            Optional<Match> match = finder.next(at, forward);
            if (match.isEmpty()) {
                break;
            }
            at = forward ? match.get().end() : match.get().start();
        }
        editor.get(Caret.class).moveTo(at);
        report(string, found, count, found + " found");
    }

    private void replace(String string, Text replacement, long count, boolean asking) {
        Span rest = new Span(window().cursor(), window().buffer().text().length());
        Finder.Replaced done =
                finderFor(string).replace(rest, count, replacement, match -> asking ? ask(match) : Finder.Answer.ALL);
        editor.get(Caret.class).moveTo(done.end());
        report(string, done.found(), count, (asking ? done.replaced() + " of " : "") + done.found() + " replaced");
    }

    private Finder.Answer ask(Match match) {
        Screen screen = editor.get(Screen.class);
        window().moveTo(match.start());
        screen.spotlight(new Span(match.start(), match.end()));
        try {
            return dialog.yes("OK to replace?") ? Finder.Answer.YES : Finder.Answer.NO;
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

    private Finder finderFor(String string) {
        Preferences preferences = editor.get(LvSetup.class).preferences();

        return editor.get(Caret.class)
                .finder(editor.get(Search.class).usePlain(string, Patterns.Case.NEVER_SMART), preferences::accepts);
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
