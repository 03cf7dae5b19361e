package org.vireo.display.syntax.lexer;

import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Chars;

/**
 * The line being read, or a part of a long one. Its indexes count from the line's start or else from the byte before
 * the part, so that {@code ^} matches only where a line does start.
 */
final class Piece implements CharSequence {
    /** How many bytes patterns may look at for each that the piece has. No description can make reading endless. */
    private static final int LOOKS_PER_BYTE = 100;

    private static final int MOST_MATCHERS = 1000;
    private static final int TAB_WIDTH = 8;

    private final IdentityHashMap<LinePattern, Matcher> matchers = new IdentityHashMap<>();
    private byte[] bytes = new byte[0];
    private int base;
    private int end;
    private boolean startsLine;
    private int looksLeft;

    /** Unwinds a match that has looked at too much. */
    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    /** Moves to some bytes, which must have one before them. Returns the index of the first. */
    int cover(byte[] source, int from, int to) {
        bytes = source;
        startsLine = source[from - 1] == '\n';
        base = startsLine ? from : from - 1;
        end = to - base;
        looksLeft = LOOKS_PER_BYTE * (end + 10);
        if (matchers.size() > MOST_MATCHERS) {
            matchers.clear();
        }
        return from - base;
    }

    int end() {
        return end;
    }

    int byteAt(int index) {
        return bytes[base + index] & 0xff;
    }

    /** What patterns are sorted by: see {@link LinePattern#FIRST}. */
    int keyAt(int index) {
        return (index < end ? byteAt(index) : '\n') + (index == 0 ? LinePattern.FIRST : 0);
    }

    int skipBlanks(int from) {
        int at = from;
        while (at < end && Chars.isBlank(byteAt(at))) {
            at++;
        }
        return at;
    }

    boolean isIndentBefore(int index) {
        return startsLine && skipBlanks(0) == index;
    }

    boolean isInColumn(int index, int wanted) {
        int column = 0;
        for (int at = 0; at < index && column < wanted; at++) {
            column += byteAt(at) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
        }
        return startsLine && column + 1 == wanted;
    }

    /** The match of a pattern at an index, which holds until that pattern is next tried. */
    @Nullable
    Matcher match(LinePattern pattern, int index) {
        if (looksLeft <= 0) {
            return null;
        }
        Matcher matcher = matchers.get(pattern);
        if (matcher == null) {
            matcher = pattern.matcher(this);
            matchers.put(pattern, matcher);
        }
        try {
            return matcher.region(index, end).lookingAt() ? matcher : null;
        } catch (Exhausted | StackOverflowError e) {
            looksLeft = 0;
            return null;
        }
    }

    @Override
    public int length() {
        return end;
    }

    @Override
    public char charAt(int index) {
        if (--looksLeft < 0) {
            throw new Exhausted();
        }
        return (char) byteAt(index);
    }

    @Override
    public String subSequence(int from, int to) {
        return new String(bytes, base + from, to - from, StandardCharsets.ISO_8859_1);
    }

    @Override
    public String toString() {
        return subSequence(0, end);
    }
}
