package org.vireo.vi.motion;

import java.util.List;
import java.util.OptionalLong;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/**
 * What {@code %} pairs in C besides brackets: the ends of a comment, and {@code #if}, {@code #else}, {@code #endif}.
 */
final class PreprocessorPairs {
    private PreprocessorPairs() {}

    static OptionalLong partner(Text text, long at) {
        if (isAt(text, at, "/*") || isAt(text, at - 1, "/*")) {
            return comment(text, at + 1, "*/", 1);
        }
        if (isAt(text, at, "*/") || isAt(text, at - 1, "*/")) {
            return comment(text, at - 2, "/*", -1);
        }
        String own = directive(text, at);
        if (own.isEmpty() || at > Chars.skipBlanks(text, Lines.indentEnd(text, at) + 1) + 1) {
            return OptionalLong.empty();
        }
        boolean forward = !own.equals("en");
        return unmatched(text, at, forward, forward);
    }

    /** The nearest directive, one way from a line, that is not part of a nested conditional. */
    static OptionalLong unmatched(Text text, long at, boolean forward, boolean stopsAtElse) {
        long depth = 0;
        for (long line = text.lineStart(at); forward ? !Lines.isLast(text, line) : line > 0; ) {
            line = forward ? Lines.next(text, line) : Lines.previous(text, line);
            String other = directive(text, line);
            depth += other.equals(forward ? "if" : "en") ? 1 : other.equals(forward ? "en" : "if") ? -1 : 0;
            if (depth < 0 || (depth == 0 && stopsAtElse && other.equals("el"))) {
                return OptionalLong.of(Lines.indentEnd(text, line));
            }
        }
        return OptionalLong.empty();
    }

    static OptionalLong comment(Text text, long from, String mark, int step) {
        for (long at = from; at >= 0 && at < text.length(); at += step) {
            if (isAt(text, at, mark)) {
                return OptionalLong.of(step > 0 ? at + 1 : at);
            }
        }
        return OptionalLong.empty();
    }

    /** The first two letters of a line's conditional directive; empty if it has none. */
    private static String directive(Text text, long inLine) {
        long hash = Lines.indentEnd(text, inLine);
        for (String start : List.of("if", "el", "en")) {
            if (text.byteAt(hash) == '#' && isAt(text, Chars.skipBlanks(text, hash + 1), start)) {
                return start;
            }
        }
        return "";
    }

    private static boolean isAt(Text text, long at, String pair) {
        return text.byteAt(at) == pair.charAt(0) && text.byteAt(at + 1) == pair.charAt(1);
    }
}
