package org.vireo.text.editing;

import java.util.OptionalLong;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Pairs brackets, passing over those in strings and character literals. */
final class Brackets {
    /** Quotes are not counted in lines longer than this. */
    private static final int LONGEST_QUOTED_LINE = 1 << 16;

    private final Text text;
    private final Cancellation cancellation;

    Brackets(Text text, Cancellation cancellation) {
        this.text = text;
        this.cancellation = cancellation;
    }

    /** Only brackets that are as {@code escaped} by a backslash as the first one count. */
    OptionalLong find(long from, int wanted, int other, boolean forward, boolean escaped) {
        // Away from a bracket, the search may be starting inside a string, and would take its end for a start.
        return find(from, wanted, other, forward, escaped, Chars.at(text, from) == other);
    }

    OptionalLong find(long from, int wanted, int other, boolean forward, boolean escaped, boolean mindsQuotes) {
        int step = forward ? 1 : -1;
        long depth = 0;
        boolean balanced = mindsQuotes && hasBalancedQuotes(from);
        boolean quoted = false;
        for (long at = from + step; at >= 0 && at < text.length(); at += step) {
            int c = Utf8.codePointAt(text, at);
            if (c == '\n') {
                cancellation.check();
                balanced = mindsQuotes && hasBalancedQuotes(forward ? at + 1 : at);
                quoted = false;
            } else if (c == '"') {
                quoted ^= balanced && !isEscaped(text, at);
            } else if (c == '\'') {
                at += (long) step * literalLength(at, step);
            } else if ((c == wanted || c == other) && !quoted && isEscaped(text, at) == escaped) {
                depth += c == wanted ? -1 : 1;
                if (depth < 0) {
                    return OptionalLong.of(at);
                }
            }
        }
        return OptionalLong.empty();
    }

    /**
     * The partner of a mark that both opens and closes. It closes if an odd number of them stand before it in its line.
     */
    OptionalLong twin(long mark) {
        long open = -1;
        for (long at = text.lineStart(mark); at < text.length() && (at <= mark || open == mark); at++) {
            cancellation.check();
            if (Utf8.codePointAt(text, at) == Utf8.codePointAt(text, mark) && !isEscaped(text, at)) {
                if (open >= 0 && at >= mark) {
                    return OptionalLong.of(at == mark ? open : at);
                }
                open = open < 0 ? at : -1;
            }
        }
        return OptionalLong.empty();
    }

    static boolean isEscaped(Text text, long at) {
        long start = at;
        while (text.byteAt(start - 1) == '\\') {
            start--;
        }
        return (at - start) % 2 == 1;
    }

    /** How far it is to the other quote of {@code 'x'} or {@code '\x'}; 0 if this quote is not part of one. */
    private int literalLength(long quote, int step) {
        if (text.byteAt(quote + step) == '\n') {
            return 0;
        }
        boolean backslash = text.byteAt(step > 0 ? quote + 1 : quote - 2) == '\\';
        return backslash && text.byteAt(quote + 3L * step) == '\'' ? 3 : text.byteAt(quote + 2L * step) == '\'' ? 2 : 0;
    }

    private boolean hasBalancedQuotes(long inLine) {
        long start = text.lineStart(inLine);
        long end = text.lineEnd(inLine);
        boolean balanced = end - start <= LONGEST_QUOTED_LINE;
        for (long at = start; at < end && end - start <= LONGEST_QUOTED_LINE; at += text.byteAt(at) == '\\' ? 2 : 1) {
            balanced ^= text.byteAt(at) == '"' && !(text.byteAt(at - 1) == '\'' && text.byteAt(at + 1) == '\'');
        }
        return balanced;
    }
}
