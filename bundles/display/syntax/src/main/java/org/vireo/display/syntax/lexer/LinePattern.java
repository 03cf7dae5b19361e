package org.vireo.display.syntax.lexer;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Utf8;

/** A regular expression over the bytes of a line. It learns which bytes it can start with, so it is seldom run. */
public final class LinePattern {
    /** Added to a byte that starts its line, to make a key. At a line's end the byte is a newline. */
    static final int FIRST = 0x100;

    static final int KEYS = 2 * FIRST;

    private static final byte POSSIBLE = 1;
    private static final byte IMPOSSIBLE = 2;

    private final Pattern pattern;
    /** Threads may race to fill this, since they find the same answers. */
    private final byte[] verdicts = new byte[KEYS];

    /** Throws a {@code PatternSyntaxException} if the source is unsound. */
    public LinePattern(String source) {
        pattern = Pattern.compile(asBytes(source), Pattern.UNIX_LINES);
    }

    /** The source of a pattern that matches just some text. */
    public static String quote(String literal) {
        return quoteBytes(asBytes(literal));
    }

    static String quoteBytes(String bytes) {
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < bytes.length(); i++) {
            source.append("\\x{").append(Integer.toHexString(bytes.charAt(i))).append('}');
        }
        return source.toString();
    }

    public int groupCount() {
        return pattern.matcher("").groupCount();
    }

    Matcher matcher(CharSequence line) {
        return pattern.matcher(line).useTransparentBounds(true).useAnchoringBounds(false);
    }

    boolean mayStartWith(int key) {
        if (verdicts[key] == 0) {
            Probe probe = new Probe(key);
            Matcher trial = matcher(probe).region(probe.start, probe.length());
            verdicts[key] = trial.lookingAt() || trial.hitEnd() || probe.lookedBehind ? POSSIBLE : IMPOSSIBLE;
        }
        return verdicts[key] == POSSIBLE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinePattern that && pattern.pattern().equals(that.pattern.pattern());
    }

    @Override
    public int hashCode() {
        return pattern.pattern().hashCode();
    }

    private static String asBytes(String text) {
        return new String(Utf8.encode(text), StandardCharsets.ISO_8859_1);
    }

    /** One byte after unknown text. A pattern that fails without looking at either side of it always will. */
    private static final class Probe implements CharSequence {
        private final char only;
        private final int start;
        private boolean lookedBehind;

        Probe(int key) {
            only = (char) (key % FIRST);
            start = key >= FIRST ? 0 : Lexer.REACH;
        }

        @Override
        public int length() {
            return only == '\n' ? start : start + 1;
        }

        @Override
        public char charAt(int index) {
            lookedBehind |= index < start;
            return index < start ? ' ' : only;
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return toString().substring(from, to);
        }

        @Override
        public String toString() {
            return (" ".repeat(start) + only).substring(0, length());
        }
    }
}
