package org.vireo.vi.insert;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.Tags;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.vi.core.Vi;

/**
 * Text that is shown after the cursor until it is typed over, and is in no buffer: what was erased or is being changed,
 * as {@code cleantext} allows, and the arguments that {@code smartargs} recalls.
 */
final class GhostText {
    /** More than this would not fit in a row. */
    private static final int MOST_BYTES = 400;

    private final Vi vi;
    private String text = "";
    private boolean isHint;
    private Subscription shown = () -> {};

    GhostText(Vi vi) {
        this.vi = vi;
    }

    /** Shows the first line of what a change has taken out, with vi's dollar at the end. */
    void ofChange(Text old) {
        long end = old.lineEnd(0);
        boolean isLong = end < old.length();
        if (!old.isEmpty() && !cleans(isLong ? "long" : "short")) {
            show(old.string(0, Chars.start(old, Math.min(MOST_BYTES, isLong ? end : end - 1))) + "$");
        }
    }

    /** Follows a key, given the text and the cursor as they were before it. */
    void follow(int key, Text before, long oldCursor) {
        Text now = vi.text();
        long step = vi.cursor() - oldCursor;
        boolean editedAtCursor = step == now.length() - before.length() && Math.abs(step) <= MOST_BYTES;
        if (step < 0 && editedAtCursor && before.lineEnd(vi.cursor()) >= oldCursor && !cleans("bs")) {
            show(before.string(vi.cursor(), oldCursor) + text);
        } else if (step < 0 || !editedAtCursor || Keys.isSpecial(key)) {
            clear();
        } else if (step > 0 && !text.isEmpty()) {
            typeOver(now.string(oldCursor, vi.cursor()));
        }
        if (key == '('
                && vi.keyboard().wasTyped()
                && vi.assists(OptionKeys.SMARTARGS)
                && vi.settings().get(OptionKeys.DISPLAY).startsWith("syntax")) {
            hintArguments();
        }
    }

    void clear() {
        isHint = false;
        show("");
    }

    private void typeOver(String typed) {
        if (typed.contains("\n") || (isHint ? typed.equals(")") : cleans("input"))) {
            clear();
        } else {
            int covered = Math.min(typed.codePointCount(0, typed.length()), text.codePointCount(0, text.length()));
            show(text.substring(text.offsetByCodePoints(0, covered)));
        }
    }

    private void hintArguments() {
        Text now = vi.text();
        long last = Chars.previous(now, Math.max(1, vi.cursor() - 1));
        if (!vi.boundaries().isKeyword(Chars.at(now, last))) {
            return;
        }
        Span word = vi.boundaries().wordAround(now, last, false);
        String name = now.string(word.from(), Math.min(word.to(), word.from() + MOST_BYTES));
        vi.editor()
                .find(Tags.class)
                .flatMap(tags -> tags.definitionLine(name))
                .flatMap(line -> argumentsIn(line, name))
                .ifPresent(arguments -> {
                    isHint = true;
                    show(arguments);
                });
    }

    /** What follows the parenthesis after a name, through its partner or to the line's end. */
    private static Optional<String> argumentsIn(String line, String name) {
        Matcher call =
                Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "\\s*\\(").matcher(line);
        if (!call.find()) {
            return Optional.empty();
        }
        int end = Expressions.endOfParentheses(line, call.end() - 1);
        return Optional.of(line.substring(call.end(), end < 0 ? line.length() : end));
    }

    private boolean cleans(String when) {
        return vi.settings().lists(OptionKeys.CLEANTEXT, when);
    }

    private void show(String wanted) {
        if (!wanted.equals(text)) {
            text = wanted.substring(0, Math.min(wanted.length(), MOST_BYTES));
            shown.close();
            if (!text.isEmpty()) {
                shown = vi.get(Overlays.class).show(() -> Overlay.ghost(text));
            }
        }
    }
}
