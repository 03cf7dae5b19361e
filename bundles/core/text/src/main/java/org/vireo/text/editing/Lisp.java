package org.vireo.text.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;
import org.vireo.api.core.Cancellation;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/**
 * Reads s-expressions, minding strings, characters and comments. A parenthesis that starts a line is at the top level.
 */
final class Lisp {
    /** How far back the start of a top-level form is looked for. */
    private static final long REACH = 1 << 18;

    private static final int LONGEST_WORD = 100;

    private final Text text;
    private final Cancellation cancellation;

    /** What has been read of one list; each offset is negative until there is such a thing. */
    private static final class Level {
        final long open;
        long head = -1;
        long firstArgument = -1;
        long last = -1;
        long lastList = -1;

        /** The last element that starts a line. */
        long lastInMargin = -1;

        Level(long open) {
            this.open = open;
        }
    }

    Lisp(Text text, Cancellation cancellation) {
        this.text = text;
        this.cancellation = cancellation;
    }

    OptionalLong move(long from, long count, boolean listsOnly) {
        long at = from;
        for (long left = Math.abs(count); left > 0; left--) {
            long next = count > 0 ? next(at, listsOnly) : previous(at, listsOnly);
            if (next == at) {
                break;
            }
            at = next;
        }
        return at == from ? OptionalLong.empty() : OptionalLong.of(at);
    }

    /** Under the line above, or the first argument; two in from the parenthesis for one of {@code lispwords}. */
    OptionalLong indent(long at, Settings settings) {
        long token = tokenAt(at, formStart(at));
        if (token < at && text.byteAt(token) == '"') {
            return OptionalLong.empty();
        }
        Level level = levelAt(at);
        Columns columns = new Columns(settings.get(OptionKeys.TABSTOP));
        if (level.open < 0) {
            return OptionalLong.of(0);
        }
        if (level.lastInMargin >= 0 || level.head < 0) {
            return OptionalLong.of(columns.of(text, Math.max(level.lastInMargin, level.open + 1)));
        }
        long headEnd = Math.min(Math.min(tokenEnd(level.head), at), level.head + LONGEST_WORD);
        if (settings.lists("lispwords", text.string(level.head, headEnd))) {
            return OptionalLong.of(columns.of(text, level.open) + 2);
        }
        boolean isCall = text.byteAt(level.open) == '(' && !opens(level.head) && level.firstArgument >= 0;
        return OptionalLong.of(columns.of(text, isCall ? level.firstArgument : level.head));
    }

    private long next(long from, boolean listsOnly) {
        long token = tokenAt(from, formStart(from + 1));
        long at = token <= from ? expressionEnd(token) : token;
        for (at = skipSpace(at); listsOnly && at < text.length() && !opens(at) && !closes(at); at = skipSpace(at)) {
            at = tokenEnd(at);
        }
        return Math.min(at, text.length() - 1);
    }

    private long previous(long from, boolean listsOnly) {
        Level level = levelAt(from);
        return Math.max(0, Math.max(level.open, listsOnly ? level.lastList : level.last));
    }

    /** The innermost list that is open at an offset, as far as there. */
    private Level levelAt(long offset) {
        Deque<Level> outer = new ArrayDeque<>();
        Level level = new Level(-1);
        for (long at = skipSpace(formStart(offset)); at < offset; at = skipSpace(tokenEnd(at))) {
            if (closes(at)) {
                level = outer.isEmpty() ? level : outer.pop();
                continue;
            }
            level.firstArgument = level.head >= 0 && level.firstArgument < 0 ? at : level.firstArgument;
            level.head = level.head < 0 ? at : level.head;
            level.last = at;
            level.lastInMargin = startsLine(at) ? at : level.lastInMargin;
            if (opens(at)) {
                level.lastList = at;
                outer.push(level);
                level = new Level(tokenEnd(at) - 1);
            }
        }
        return level;
    }

    private boolean startsLine(long token) {
        return text.byteAt(Chars.skipBlanksBack(text, token) - 1) == '\n';
    }

    /** The start of the last top-level form that starts before an offset. */
    private long formStart(long before) {
        long line = text.lineStart(Math.max(0, before - 1));
        while (line > 0 && before - line < REACH && text.byteAt(line) != '(') {
            line = Lines.previous(text, line);
        }
        return line;
    }

    /** The start of the token that holds an offset, or else of the next. */
    private long tokenAt(long offset, long from) {
        long at = skipSpace(from);
        while (at < text.length() && tokenEnd(at) <= offset) {
            at = skipSpace(tokenEnd(at));
        }
        return at;
    }

    private long expressionEnd(long start) {
        long depth = opens(start) ? 1 : 0;
        long at = tokenEnd(start);
        for (; depth > 0 && at < text.length(); at = tokenEnd(at)) {
            at = skipSpace(at);
            depth += opens(at) ? 1 : closes(at) ? -1 : 0;
        }
        return at;
    }

    /** A token is an atom, a string, a closing bracket, or an opening one with the quotes before it. */
    private long tokenEnd(long start) {
        if (opens(start) || closes(start)) {
            return skipQuotes(start) + 1;
        }
        boolean string = text.byteAt(start) == '"';
        long at = string ? start + 1 : start;
        while (at < text.length() && (string ? text.byteAt(at) != '"' : !endsAtom(text.byteAt(at)))) {
            at += text.byteAt(at) == '\\' ? 2 : 1;
        }
        return string ? at + 1 : at;
    }

    private long skipSpace(long from) {
        cancellation.check();
        long at = from;
        while (at < text.length()) {
            if (text.byteAt(at) == ';') {
                at = text.lineEnd(at);
            } else if (text.byteAt(at) == '#' && text.byteAt(at + 1) == '|') {
                at += 2;
                while (at < text.length() && !(text.byteAt(at) == '|' && text.byteAt(at + 1) == '#')) {
                    at++;
                }
                at += 2;
            } else if (text.byteAt(at) <= ' ') {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private long skipQuotes(long from) {
        long at = from;
        while ("'`,@#".indexOf(text.byteAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private boolean opens(long token) {
        return "([{".indexOf(text.byteAt(skipQuotes(token))) >= 0;
    }

    private boolean closes(long token) {
        return ")]}".indexOf(text.byteAt(token)) >= 0;
    }

    private static boolean endsAtom(int c) {
        return c <= ' ' || "()[]{}\";".indexOf(c) >= 0;
    }
}
