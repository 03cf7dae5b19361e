package org.vireo.text.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;

/** Turns a vi pattern, with the extras of elvis and those of Vim that elvis leaves free, into Joni's Ruby syntax. */
final class Translator {
    /** Each string lists the characters that are special without a backslash. The others need one. */
    private static final String MAGIC = "^$.[*~";

    static final String NO_MAGIC = "^$";
    static final String EXTENDED = "^$.[*~()|+?{";
    /** The usual characters of keywords. */
    static final String WORD = "\\w";

    private static final String VERY_MAGIC = "^$.[*~()|+?={<>%";

    /** All that comes before the last character struck in one place. */
    private static final String STRUCK_OVER = "(?<!\\x08)(?:.\\x08)*+";

    private static final int DEEPEST = 200;
    private static final int LONGEST_QUOTED = 80;

    private static final Map<Character, String> CLASSES =
            Map.of('s', " \\t", 'd', "0-9", 'w', "\\w", 'p', "[:print:]", 'l', "a-z", 'u', "A-Z", 'x', "0-9A-Fa-f");

    private final String source;
    private final Dialect dialect;
    private final @Nullable String lastReplacement;
    private final StringBuilder out = new StringBuilder();
    private final List<Integer> groups = new ArrayList<>(List.of(0));
    private final Deque<Integer> openGroups = new ArrayDeque<>();
    private final MatchShape outline = new MatchShape();

    /** Whether the text may have characters of several code points, or letters whose other case is two. */
    private final boolean careful;

    private String special;
    private boolean ignoreCase;
    private int stacked;
    private boolean spansLines;
    private int at;
    /** Where the last thing that can be repeated starts in the output; -1 if there is none. */
    private int atom = -1;

    private boolean branchStart = true;
    private boolean repeated;

    /** Whether the last atom has any repeat, a lazy one too. */
    private boolean quantified;

    private int captures;
    private int cursorGroup;
    private int startGroup;
    private int endGroup;

    /**
     * A translated pattern. The last three are the numbers of the empty groups that mark places, or 0.
     *
     * @param groups Joni's number for each of the user's groups
     * @param required what finds the places worth trying, if anything can
     */
    record Translation(
            String syntax,
            @Nullable RequiredBytes required,
            boolean ignoreCase,
            boolean spansLines,
            List<Integer> groups,
            int cursorGroup,
            int startGroup,
            int endGroup) {}

    /**
     * What the options make of a pattern. With {@code perl}, {@code \b} is a word's edge. {@code keyword} matches a
     * character of one. With {@code overstrike}, what a backspace strikes over is passed by.
     */
    record Dialect(String special, boolean ignoreCase, boolean perl, String keyword, boolean overstrike) {}

    Translator(String source, Dialect dialect, @Nullable String lastReplacement, boolean careful) {
        this.careful = careful;
        this.source = source;
        this.dialect = dialect;
        this.lastReplacement = lastReplacement;
        ignoreCase = dialect.ignoreCase();
        special = dialect.special();
    }

    Translation translate() {
        while (at < source.length()) {
            boolean escaped = source.charAt(at) == '\\' && at + 1 < source.length();
            at += escaped ? 1 : 0;
            int c = source.codePointAt(at);
            at += Character.charCount(c);
            if (VERY_MAGIC.indexOf(c) >= 0 && escaped != (special.indexOf(c) >= 0)) {
                operator((char) c);
            } else if (escaped && c < 0x80 && Character.isLetterOrDigit(c)) {
                escape((char) c);
            } else {
                character(c);
            }
        }
        if (!openGroups.isEmpty()) {
            throw problem("Unmatched \\(");
        }
        return new Translation(
                out.toString(),
                dialect.overstrike() ? null : outline.sieve(ignoreCase, spansLines),
                ignoreCase,
                spansLines,
                groups,
                cursorGroup,
                startGroup,
                endGroup);
    }

    static String literal(int codePoint) {
        if (Utf8.isRaw(codePoint)) {
            throw new EditorException("A pattern cannot hold the invalid byte " + Glyphs.escape(codePoint));
        }
        boolean plain = codePoint >= 0x80 || Character.isLetterOrDigit(codePoint);
        return plain ? Character.toString(codePoint) : "\\x" + HexFormat.of().toHexDigits((byte) codePoint);
    }

    private void operator(char c) {
        switch (c) {
            case '^' -> {
                if (branchStart) {
                    anchor("^");
                } else {
                    character(c);
                }
            }
            case '$' -> {
                if (isBranchEnd()) {
                    anchor("$");
                } else {
                    character(c);
                }
            }
            case '.' -> unknown(careful ? WholeCharacters.ANY : ".");
            case '[' -> bracket();
            case '~' -> replacement();
            case '*' -> {
                if (atom < 0) {
                    character(c);
                } else {
                    repeat("*", 0, false);
                }
            }
            case '+' -> repeat("+", 1, false);
            case '?' -> optional();
            case '=' -> {
                if (special.equals(VERY_MAGIC)) {
                    repeat("?", 0, false);
                } else {
                    cursorGroup = marker();
                }
            }
            case '{' -> interval();
            case '(' -> open(true);
            case '%' -> {
                if (!source.startsWith("(", at++)) {
                    throw problem("\\% must be followed by (");
                }
                open(false);
            }
            case ')' -> close();
            case '|' -> {
                anchor("|");
                outline.branch();
                branchStart = true;
            }
            case '<' -> anchor(edge("\\b(?=\\w)", "(?<!K)(?=K)"));
            default -> anchor(edge("\\b(?!\\w)", "(?<=K)(?!K)"));
        }
    }

    /** Joni's own test for an edge is the quicker, where it will do. */
    private String edge(String usual, String general) {
        return dialect.keyword().equals(WORD) ? usual : general.replace("K", dialect.keyword());
    }

    private void escape(char c) {
        String members = CLASSES.get(Character.toLowerCase(c));
        if (members != null) {
            atom(whole("(?-i:[" + (Character.isUpperCase(c) ? "^\\n" : "") + members + "])"));
            outline.oneOf(Character.isUpperCase(c) || c == 'w' || c == 'p' ? new BitSet() : Bracket.members(members));
            return;
        }
        if (dialect.perl() && (c == 'b' || c == 'B')) {
            anchor("\\" + c);
            return;
        }
        switch (c) {
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
                if (c - '0' >= groups.size()) {
                    throw problem("No group " + c);
                }
                unknown((careful && ignoreCase ? "(?i:" : "(?:") + "\\k<" + groups.get(c - '0') + ">)");
            }
            case '0', 'a', 'b', 'e', 'f', 'r', 't' -> character("\0\007\b\033\f\r\t".charAt("0abefrt".indexOf(c)));
            case 'n' -> {
                character('\n');
                branchStart = true;
            }
            case 'i' -> unknown(whole("\\w"));
            case 'I' -> unknown(whole("[\\w&&\\D]"));
            case 'k' -> unknown(whole(dialect.keyword()));
            case 'K' -> unknown(whole("(?:(?!\\d)" + dialect.keyword() + ")"));
            case 'h' -> anchor("\\b");
            case 'H' -> anchor("\\B");
            case 'c', 'C' -> ignoreCase = careful ? ignoreCase : c == 'c';
            case 'v' -> special = VERY_MAGIC;
            case 'm', 'V' -> special = MAGIC;
            case 'M' -> special = NO_MAGIC;
            case 'Q' -> special = "";
            case 'E' -> special = dialect.special();
            case 'z' -> matchBound();
            default -> character(c);
        }
    }

    private void matchBound() {
        if (source.startsWith("s", at)) {
            startGroup = marker();
        } else if (source.startsWith("e", at)) {
            endGroup = marker();
        } else {
            throw problem("\\z must be followed by s or e");
        }
        at++;
    }

    private boolean isBranchEnd() {
        return at == source.length()
                || source.startsWith(special.contains(")") ? ")" : "\\)", at)
                || source.startsWith(special.contains("|") ? "|" : "\\|", at)
                || source.startsWith("\\n", at);
    }

    private void bracket() {
        int end = Bracket.end(source, at);
        if (end < 0) {
            character('[');
            return;
        }
        String body = source.substring(at, end);
        spansLines |= body.contains("\\n") || body.contains("\n");
        atom(whole(careful && ignoreCase ? Bracket.translateInEitherCase(body) : Bracket.translate(body)));
        outline.oneOf(Bracket.members(body));
        at = end + 1;
    }

    private void replacement() {
        if (lastReplacement == null) {
            throw problem("No previous replacement for ~");
        }
        atom("(?:" + lastReplacement.codePoints().mapToObj(this::letter).collect(Collectors.joining()) + ")");
        outline.literal(lastReplacement);
        spansLines |= lastReplacement.contains("\n");
    }

    private void interval() {
        int end = source.indexOf('}', at);
        if (end < 0) {
            throw problem("Unmatched \\{");
        }
        String bounds = source.substring(at, source.charAt(end - 1) == '\\' ? end - 1 : end);
        at = end + 1;
        boolean lazy = bounds.startsWith("-");
        bounds = lazy ? bounds.substring(1) : bounds;
        if (!bounds.matches("\\d{0,5}(,\\d{0,5})?")) {
            throw problem("Bad count in \\{ \\}");
        }
        int comma = bounds.indexOf(',');
        String least = comma < 0 ? bounds : bounds.substring(0, comma);
        String most = bounds.substring(comma + 1);
        int fewest = least.isEmpty() ? 0 : Integer.parseInt(least);
        // The bounds may be given in either order.
        repeat(
                "{" + fewest + "," + most + "}" + (lazy ? "?" : ""),
                most.isEmpty() ? fewest : Math.min(fewest, Integer.parseInt(most)),
                !most.isEmpty() && most.equals(least));
    }

    private void optional() {
        if (repeated) {
            out.append('?');
            // After a lazy count, this makes it optional.
            outline.repeat(0, false);
            repeated = false;
        } else {
            repeat("?", 0, false);
        }
    }

    private void repeat(String quantifier, int least, boolean exact) {
        if (atom < 0) {
            throw problem("Nothing to repeat");
        }
        // Counted over the whole pattern, since groups add their depths together.
        stacked += quantified ? 1 : 0;
        quantified = true;
        requireShallow(stacked);
        out.insert(atom, "(?:").append(')').append(quantifier);
        outline.repeat(least, exact);
        repeated = true;
    }

    private void open(boolean capturing) {
        openGroups.push(out.length());
        requireShallow(openGroups.size());
        outline.open();
        if (capturing) {
            groups.add(++captures);
        }
        anchor(capturing ? "(" : "(?:");
        branchStart = true;
    }

    private void close() {
        if (openGroups.isEmpty()) {
            throw problem("Unmatched \\)");
        }
        anchor(")");
        atom = openGroups.pop();
        outline.close();
    }

    private int marker() {
        anchor("()");
        return ++captures;
    }

    /** A letter and the marks that are written after it are one atom. */
    private void character(int codePoint) {
        StringBuilder written = new StringBuilder().appendCodePoint(codePoint);
        for (; at < source.length() && Chars.isMark(source.codePointAt(at)); at = source.offsetByCodePoints(at, 1)) {
            written.appendCodePoint(source.codePointAt(at));
        }
        // Within a word, the next letter rules a mark out.
        boolean inWord = at + 1 < source.length()
                && Character.isLetter(source.charAt(at))
                && Character.isLetter(source.charAt(at + 1));
        boolean guarded = careful && !inWord && codePoint >= ' ' && !Chars.isMark(codePoint);
        StringBuilder syntax = new StringBuilder();
        written.codePoints().forEach(part -> syntax.append(letter(part)));
        atom(syntax + (guarded ? WholeCharacters.ENDED : ""));
        outline.literal(written.toString());
        spansLines |= codePoint == '\n';
    }

    private String letter(int codePoint) {
        return careful && ignoreCase && Character.isLetter(codePoint)
                ? WholeCharacters.inEitherCase(codePoint)
                : literal(codePoint);
    }

    private String whole(String codePoint) {
        return careful ? "(?:" + codePoint + WholeCharacters.REST + ")" : codePoint;
    }

    private void requireShallow(int depth) {
        if (depth > DEEPEST) {
            throw problem("More than " + DEEPEST + " levels of nesting");
        }
    }

    /** An atom of which the outline can say nothing. */
    private void unknown(String syntax) {
        atom(syntax);
        outline.oneOf(new BitSet());
    }

    private void atom(String syntax) {
        int start = out.length();
        anchor(dialect.overstrike() ? STRUCK_OVER + syntax : syntax);
        atom = start;
    }

    private void anchor(String syntax) {
        out.append(syntax);
        atom = -1;
        branchStart = false;
        repeated = false;
        quantified = false;
    }

    private EditorException problem(String what) {
        return new EditorException(what + " in pattern "
                + (source.length() > LONGEST_QUOTED ? source.substring(0, LONGEST_QUOTED) + "..." : source));
    }
}
